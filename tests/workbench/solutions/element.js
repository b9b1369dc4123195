defineConstraint({
  name: 'element_at',
  parameters: { index: 'var', x: 'var[]', y: 'var' },
  propagate({ index, x, y }) {
    index.setMin(1);
    index.setMax(x.length);
    for (const i of index.values()) if (!x[i - 1].values().some((v) => y.has(v))) index.remove(i);
    for (const v of y.values()) if (!index.values().some((i) => x[i - 1].has(v))) y.remove(v);
    if (!index.isFixed) return;
    const chosen = x[index.min - 1];
    for (const v of chosen.values()) if (!y.has(v)) chosen.remove(v);
  },
});
