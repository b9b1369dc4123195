// Exercise 4: x adds up to total.
// Make propagate bounds consistent. How great can one
// term be, when the others are as small as they can?
// Then give each pruning a reason, and look at Why:
//   y.setMax(bound, () => others.map((z) => z.ge(z.min)))
defineConstraint({
  name: 'adds_up',
  parameters: { x: 'var[]', total: 'int' },
  builtIn: 'sum(x) = total',
  claims: { propagate: 'bounds' },

  holds: ({ x, total }) => x.reduce((a, b) => a + b, 0) === total,

  propagate({ x, total }, { fail }) {
    // An empty array has no term to prune: use fail().
  },
});
