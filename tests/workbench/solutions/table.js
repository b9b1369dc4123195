defineConstraint({
  name: 'in_table',
  parameters: { x: 'var[]', rows: 'int[][]' },
  setup({ x, rows }, { cell, track }) {
    const bits = (test) => rows.reduce((all, row, r) => all | (BigInt(test(row)) << BigInt(r)), 0n);
    return {
      supports: x.map((y, i) => new Map(y.values().map((v) => [v, bits((row) => row[i] === v)]))),
      possible: cell(bits((row) => row.every((v, i) => x[i].has(v)))),
      columns: track(x),
    };
  },
  propagate({ x }, { state: { supports, possible, columns }, fail }) {
    for (const { index, removed } of columns.changes())
      for (const v of removed()) possible.value &= ~supports[index].get(v);
    if (possible.value === 0n) fail();
    x.forEach((y, i) => {
      for (const v of y.values()) if ((supports[i].get(v) & possible.value) === 0n) y.remove(v);
    });
  },
});
