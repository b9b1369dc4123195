defineConstraint({
  name: 'sle',
  parameters: { x: 'var[]', c: 'int' },
  holds: ({ x, c }) => x.reduce((a, b) => a + b, 0) <= c,
  propagate({ x, c }, { fail }) {
    const m = x.map((y) => y.min);
    const lo = m.reduce((a, b) => a + b, 0);
    if (lo > c) fail();
    x.forEach((y, i) => y.setMax(c - lo + m[i]));
  },
});
