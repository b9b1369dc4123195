defineConstraint({
  name: 'some_true',
  parameters: { x: 'var bool[]' },
  propagate({ x }, { watch, fail }) {
    const able = x.filter((y) => y.has(1));
    const rest = () => x.filter((y) => !able.includes(y)).map((y) => y.eq(0));
    if (able.length === 0) fail(rest);
    if (able.length === 1) able[0].fix(1, rest);
    else for (const y of able.slice(0, 2)) watch.canEqual(y, 1);
  },
});
