defineConstraint({
  name: 'ct',
  parameters: { x: 'var[]', t: 'int[][]' },
  claims: { propagate: 'domain' },
  builtIn: 'table(x, t)',
  holds: ({ x, t }) => t.some((row) => row.every((v, i) => v === x[i])),
  setup({ x, t }, { cell, track }) {
    const supports = x.map(() => new Map());
    let all = 0n;
    t.forEach((row, r) => {
      row.forEach((v, i) => supports[i].set(v, (supports[i].get(v) ?? 0n) | (1n << BigInt(r))));
      if (row.every((v, i) => x[i].has(v))) all |= 1n << BigInt(r);
    });
    return { supports, live: cell(all), columns: track(x) };
  },
  propagate({ x }, { state, fail }) {
    const { supports, live } = state;
    for (const { index, removed } of state.columns.changes())
      for (const v of removed()) live.value &= ~(supports[index].get(v) ?? 0n);
    if (live.value === 0n) fail();
    x.forEach((y, i) => {
      for (const v of y.values()) if (((supports[i].get(v) ?? 0n) & live.value) === 0n) y.remove(v);
    });
  },
});
