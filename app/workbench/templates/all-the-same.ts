// All the variables take one value. Every part is correct.
defineConstraint({
  name: 'all_the_same',
  parameters: { x: 'var[]' },

  holds: ({ x }) => x.every((value) => value === x[0]),

  // B is true: a value stays only if every variable has it.
  propagate({ x }) {
    for (const y of x) {
      for (const value of y.values()) {
        if (!x.every((z) => z.has(value))) y.remove(value);
      }
    }
  },

  // B is false: if the others agree, the last one must differ.
  negate({ x }, { fail }) {
    const open = x.filter((y) => !y.isFixed);
    const taken = new Set(x.filter((y) => y.isFixed).map((y) => y.min));
    if (x.length < 2) fail();
    if (open.length > 1 || taken.size > 1) return;
    if (open.length === 0) fail();
    for (const value of taken) open[0].remove(value);
  },

  // Not yet, while one variable can be less than another.
  entailed({ x }, { watch }) {
    for (const y of x) {
      const z = x.find((other) => other !== y && y.min < other.max);
      if (z === undefined) continue;
      watch.canEqual(y, y.min);
      watch.canEqual(z, z.max);
      return false;
    }
    return true;
  },

  // Not yet, while some value is open to them all.
  disentailed({ x }, { watch }) {
    if (x.length === 0) return false;
    const shared = x[0].values().find((v) => x.every((y) => y.has(v)));
    if (shared === undefined) return true;
    for (const y of x) watch.canEqual(y, shared);
    return false;
  },
});
