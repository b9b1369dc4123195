// Exercise 1: x != y.
// Write propagate, and press Audit until it passes.
// It must be domain consistent: every value that it
// keeps belongs to a solution. When can a value go?
defineConstraint({
  name: 'not_equal',
  parameters: { x: 'var', y: 'var' },
  builtIn: 'x != y',
  claims: { propagate: 'domain' },

  holds: ({ x, y }) => x !== y,

  propagate({ x, y }) {
    // You have x.isFixed, x.min and x.remove(value).
  },
});
