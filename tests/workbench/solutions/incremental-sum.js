defineConstraint({
  name: 'adds_up_to_at_most',
  parameters: { x: 'var[]', limit: 'int' },
  setup: ({ x }, { cell, track }) => ({
    least: cell(x.reduce((sum, y) => sum + y.min, 0)),
    terms: track(x),
  }),
  propagate({ x, limit }, { state, fail }) {
    for (const { index, oldMin } of state.terms.changes())
      state.least.value += x[index].min - oldMin;
    const slack = limit - state.least.value;
    if (slack < 0) fail();
    for (const y of x) y.setMax(y.min + slack);
  },
});
