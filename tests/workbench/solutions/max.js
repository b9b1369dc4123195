defineConstraint({
  name: 'greatest',
  parameters: { y: 'var', x: 'var[]' },
  propagate({ y, x }) {
    y.setMin(Math.max(...x.map((z) => z.min)));
    y.setMax(Math.max(...x.map((z) => z.max)));
    for (const z of x) z.setMax(y.max);
    const able = x.filter((z) => z.max >= y.min);
    if (able.length === 1) able[0].setMin(y.min);
  },
});
