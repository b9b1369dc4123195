// Exercise 7: x is one of the rows.
// Make propagate domain consistent. Keep the rows that
// are still possible in a cell: as a list, or for a
// compact table as the bits of a BigInt.
defineConstraint({
  name: 'in_table',
  parameters: { x: 'var[]', rows: 'int[][]' },
  builtIn: 'table(x, rows)',
  claims: { propagate: 'domain' },

  requires: ({ x, rows }) => rows.every((row) => row.length === x.length),
  holds: ({ x, rows }) => rows.some((row) => row.every((value, i) => value === x[i])),

  setup: ({ x, rows }, { cell, track }) => ({ possible: cell(rows), columns: track(x) }),

  propagate({ x }, { state, fail }) {
    // Put a new list in the cell. Never change the old one.
  },
});
