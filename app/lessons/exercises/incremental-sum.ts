// Exercise 5: x adds up to at most limit.
// Do not add up the terms on every run. Keep the least
// sum in a cell, which backtracking restores, and bring
// it up to date from what has changed.
defineConstraint({
  name: 'adds_up_to_at_most',
  parameters: { x: 'var[]', limit: 'int' },
  builtIn: 'sum(x) <= limit',
  claims: { propagate: 'domain' },

  holds: ({ x, limit }) => x.reduce((a, b) => a + b, 0) <= limit,

  setup: ({ x }, { cell, track }) => ({
    least: cell(x.reduce((sum, y) => sum + y.min, 0)),
    terms: track(x),
  }),

  propagate({ x, limit }, { state, fail }) {
    // Update state.least.value from state.terms.changes().

    const slack = limit - state.least.value;
    if (slack < 0) fail();
    for (const y of x) y.setMax(y.min + slack);
  },
});
