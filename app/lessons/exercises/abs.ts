// Exercise 2: y = |x|.
// Make propagate domain consistent, in both
// directions. A hole in y makes two in x.
defineConstraint({
  name: 'absolute',
  parameters: { x: 'var', y: 'var' },
  builtIn: 'y = abs(x)',
  claims: { propagate: 'domain' },
  examples: { min: -4, max: 4 },

  holds: ({ x, y }) => y === Math.abs(x),

  propagate({ x, y }) {
    // You have x.values() and x.has(value).
  },
});
