// Exercise 8: some x is true.
// Make propagate domain consistent. While two of x can
// be true there is nothing to do: watch those two, and
// see in the stepper how few runs are left.
defineConstraint({
  name: 'some_true',
  parameters: { x: 'var bool[]' },
  builtIn: 'exists(x)',
  claims: { propagate: 'domain' },

  holds: ({ x }) => x.includes(1),

  propagate({ x }, { watch, fail }) {
    // watch.canEqual(y, 1) sleeps until y is false.
  },
});
