defineConstraint({
  name: 'not_equal',
  parameters: { x: 'var', y: 'var' },
  propagate({ x, y }) {
    if (x.isFixed) y.remove(x.min, [x.eq(x.min)]);
    if (y.isFixed) x.remove(y.min, [y.eq(y.min)]);
  },
});
