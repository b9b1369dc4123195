// Exercise 9: B <-> at most k of x take the value.
// Write all four functions: both propagators domain
// consistent, and both checks complete. A check that
// says "not yet" should watch as little as proves it.
defineConstraint({
  name: 'at_most_k',
  parameters: { x: 'var[]', value: 'int', k: 'int' },
  builtIn: 'count(x, value) <= k',
  claims: { propagate: 'domain', negate: 'domain', entailed: 'complete', disentailed: 'complete' },

  holds: ({ x, value, k }) => x.filter((y) => y === value).length <= k,

  propagate({ x, value, k }, { fail }) {
    // What if k of them have taken the value?
  },

  negate({ x, value, k }, { fail }) {
    // What if only k + 1 can take it?
  },

  entailed({ x, value, k }, { watch }) {
    return false;
  },

  disentailed({ x, value, k }, { watch }) {
    return false;
  },
});
