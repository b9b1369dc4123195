// Exercise 3: y is the greatest of x.
// Make propagate bounds consistent: each min and max
// belongs to a solution, if holes are ignored.
// What if only one x can still reach y.min?
defineConstraint({
  name: 'greatest',
  parameters: { y: 'var', x: 'var[]' },
  builtIn: 'y = max(x)',
  claims: { propagate: 'bounds' },
  examples: { minLength: 1 },

  requires: ({ x }) => x.length > 0,
  holds: ({ y, x }) => y === Math.max(...x),

  propagate({ y, x }) {
    // You have y.setMin(bound) and y.setMax(bound).
  },
});
