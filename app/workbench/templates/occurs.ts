// Some variable takes the value.
// One line is wrong: run the audit.
defineConstraint({
  name: 'occurs',
  parameters: { value: 'int', x: 'var[]' },

  holds: ({ value, x }) => x.includes(value),

  // The last variable that can take the value must take it.
  propagate({ value, x }, { fail }) {
    const able = x.filter((y) => y.has(value));
    if (able.length === 0) fail();
    if (able.length === 1) able[0].fix(value);
  },

  negate({ value, x }) {
    for (const y of x) y.remove(value);
  },

  // Not yet, while every variable can take another value.
  entailed({ value, x }, { watch }) {
    if (x.some((y) => y.isFixed && y.min === value)) return true;
    for (const y of x) watch.canEqual(y, y.min === value ? y.max : y.min);
    return false;
  },

  // Not yet, while one variable can take the value.
  disentailed({ value, x }, { watch }) {
    const able = x.find((y) => y.has(value));
    if (able === undefined) return true;
    watch.canBeAtLeast(able, value);
    return false;
  },
});
