// Exercise 6: y = x[index], counting from 1.
// Make propagate domain consistent: prune index, then
// y, and an element of x once it is the chosen one.
defineConstraint({
  name: 'element_at',
  parameters: { index: 'var', x: 'var[]', y: 'var' },
  builtIn: 'y = x[index]',
  claims: { propagate: 'domain' },

  holds: ({ index, x, y }) => x[index - 1] === y,

  propagate({ index, x, y }) {
    // The index may start with values outside the array.
  },
});
