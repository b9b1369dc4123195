defineConstraint({
  name: 'adds_up',
  parameters: { x: 'var[]', total: 'int' },
  propagate({ x, total }, { fail }) {
    if (x.length === 0 && total !== 0) fail([]);
    x.forEach((y, i) => {
      const others = x.toSpliced(i, 1);
      const sum = (end) => others.reduce((sum, z) => sum + z[end], 0);
      y.setMax(total - sum('min'), () => others.map((z) => z.ge(z.min)));
      y.setMin(total - sum('max'), () => others.map((z) => z.le(z.max)));
    });
  },
});
