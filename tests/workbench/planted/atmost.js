defineConstraint({
  name: 'amk',
  parameters: { x: 'var[]', v: 'int', k: 'int' },
  holds: ({ x, v, k }) => x.filter((a) => a === v).length <= k,
  propagate({ x, v, k }, { fail }) {
    const o = x.filter((y) => !(y.isFixed && y.min === v)),
      n = x.length - o.length;
    if (n > k) fail();
    if (n === k) for (const y of o) y.remove(v);
  },
  negate({ x, v, k }, { fail }) {
    const a = x.filter((y) => y.has(v));
    if (a.length <= k) fail();
    if (a.length === k + 1) for (const y of a) y.fix(v);
  },
  entailed({ x, v, k }, { watch }) {
    const a = x.filter((y) => y.has(v));
    if (a.length <= k) return true;
    for (const y of a.slice(0, k + 1)) watch.canEqual(y, v);
    return false;
  },
  disentailed({ x, v, k }, { watch }) {
    const o = x.filter((y) => !(y.isFixed && y.min === v));
    if (x.length - o.length > k) return true;
    for (const y of o) watch.canEqual(y, y.min !== v ? y.min : y.max);
    return false;
  },
});
