// The variables add up to the limit or less.
// One line is wrong: run the audit.
defineConstraint({
  name: 'sum_at_most',
  parameters: { x: 'var[]', limit: 'int' },

  holds: ({ x, limit }) => x.reduce((sum, v) => sum + v, 0) <= limit,

  // Each variable must fit beside the least that the others take.
  propagate({ x, limit }, { fail }) {
    const least = x.reduce((sum, y) => sum + y.min, 0);
    if (least > limit) fail();
    for (const y of x) {
      const room = limit - (least - y.min);
      if (y.max > room) y.setMax(room - 1);
    }
  },

  // Each variable must make up what the others cannot reach.
  negate({ x, limit }, { fail }) {
    const most = x.reduce((sum, y) => sum + y.max, 0);
    if (most <= limit) fail();
    for (const y of x) y.setMin(limit + 1 - (most - y.max));
  },

  entailed({ x, limit }, { watch }) {
    for (const y of x) watch.canBeAtLeast(y, y.max);
    return x.reduce((sum, y) => sum + y.max, 0) <= limit;
  },

  disentailed({ x, limit }, { watch }) {
    for (const y of x) watch.canBeAtMost(y, y.min);
    return x.reduce((sum, y) => sum + y.min, 0) > limit;
  },
});
