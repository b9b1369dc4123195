// x and y are at least `gap` apart.
// One line is wrong: run the audit.
defineConstraint({
  name: 'far_apart',
  parameters: { x: 'var', y: 'var', gap: 'int' },
  examples: { min: 0, max: 5 },

  holds: ({ x, y, gap }) => Math.abs(x - y) >= gap,

  // propagate and negate are left out, so they wait for x and y.

  // One of them lies wholly to the right of the other.
  entailed({ x, y, gap }) {
    return x.min - y.max >= gap || y.min - x.min >= gap;
  },

  // Even their farthest ends are too close.
  disentailed({ x, y, gap }) {
    return x.max - y.min < gap && y.max - x.min < gap;
  },
});
