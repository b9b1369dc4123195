defineConstraint({
  name: 'absolute',
  parameters: { x: 'var', y: 'var' },
  propagate({ x, y }) {
    y.setMin(0, []);
    for (const v of x.values()) if (!y.has(Math.abs(v))) x.remove(v, [y.ne(Math.abs(v))]);
    for (const v of y.values()) if (!x.has(v) && !x.has(-v)) y.remove(v, [x.ne(v), x.ne(-v)]);
  },
});
