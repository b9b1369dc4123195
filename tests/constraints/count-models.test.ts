import { describe, expect, it } from 'vitest';
import { compileModel, solveWithReify } from '../support/models.ts';

const times = (x, value) => x.filter((v) => v === value).length;
const high = (x) => x.map((v) => v > 1);

/** Each call, the predicate that it should reach, and its meaning. */
const NATIVE = [
  ['count(x, 2, n)', 'reify_count', (x, n) => times(x, 2) === n],
  ['count_eq(x, 0, 1)', 'reify_count', (x) => times(x, 0) === 1],
  ['count_neq(x, 2, n)', 'reify_count_neq', (x, n) => times(x, 2) !== n],
  ['count_lt(x, 2, 1)', 'reify_count_lt', (x) => 1 < times(x, 2)],
  ['count(x, 1) >= n', 'reify_count_leq', (x, n) => times(x, 1) >= n],
  ['count(i in 0..2)(x[i] = 1) < n', 'reify_count_gt', (x, n) => times(x, 1) < n],
  ['count_geq(x, 0, 1)', 'reify_count_geq', (x) => 1 >= times(x, 0)],
  ['count_geq(high, true, n)', 'reify_count_geq_bool', (x, n) => n >= times(high(x), true)],
  [
    'count_lt([v < 1 | v in x], false, 1)',
    'reify_count_lt_bool',
    (x) => 1 < x.filter((v) => v >= 1).length,
  ],
  ['among(n, x, {0, 2})', 'fzn_among', (x, n) => x.length - times(x, 1) === n],
  ['at_least(2, x, 0)', 'fzn_at_least_int', (x) => times(x, 0) >= 2],
  ['at_most(1, x, 1)', 'fzn_at_most_int', (x) => times(x, 1) <= 1],
  ['exactly(1, x, 2)', 'fzn_exactly_int', (x) => times(x, 2) === 1],
  [
    'all_different_except_0(x)',
    'fzn_alldifferent_except',
    (x) => times(x, 1) <= 1 && times(x, 2) <= 1,
  ],
  ['all_different(x, 1..2)', 'fzn_alldifferent_except', (x) => times(x, 0) <= 1],
  ['all_equal(x)', 'fzn_all_equal_int', (x) => times(x, x[0]) === 3],
  ['member(x, n)', 'fzn_member_int', (x, n) => x.includes(n)],
  [
    'member([v = 1 | v in x], n > 1)',
    'reify_member_bool',
    (x, n) => x.some((v) => (v === 1) === n > 1),
  ],
];
const VARIABLE_VALUE = [
  ...Object.entries({
    eq: (count) => 1 === count,
    neq: (count) => 1 !== count,
    lt: (count) => 1 < count,
    leq: (count) => 1 <= count,
    gt: (count) => 1 > count,
    geq: (count) => 1 >= count,
  }).flatMap(([name, holds]) => [
    [`count_${name}(x, n, 1)`, null, (x, n) => holds(times(x, n))],
    [`count_${name}(high, n = 0, 1)`, null, (x, n) => holds(times(high(x), n === 0))],
  ]),
];

const HEAD = `include "globals.mzn"; array[0..2] of var 0..2: x; var 0..3: n;`;
const modelOf = (constraints) =>
  [HEAD, ...constraints.map((text) => `constraint ${text};`)]
    .join('\n')
    .replaceAll('high', '[v > 1 | v in x]');
const ASSIGNMENTS = Array.from({ length: 108 }, (_, i) => ({
  x: [i % 3, Math.floor(i / 3) % 3, Math.floor(i / 9) % 3],
  n: Math.floor(i / 27),
}));

it.each([
  ['', (call) => call],
  ['_reif', (call, i) => `b[${i}] <-> ${call}`],
  ['_imp', (call, i) => `b[${i}] -> ${call}`],
])('every spelling reaches its native predicate%s', async (suffix, context) => {
  const source = `${modelOf(NATIVE.map(([call], i) => context(call, i)))} array[0..99] of var bool: b;`;
  const { model } = await compileModel(source, { halfReify: true }, 'solve');
  const reached = model.constraints.map(({ name }) => name).filter((n) => /^(fzn|reify)_/.test(n));
  expect(reached.sort()).toEqual(NATIVE.map(([, predicate]) => predicate + suffix).sort());
});

describe.each([
  ['strong', true],
  ['paper', false],
  ['decomposition', false],
])('%s, half reification %s', (strategy, halfReify) => {
  // One call at a time is switched on, so that one compilation tests them all.
  it.each([true, false])('a call can be required to be %s just where it is', async (truth) => {
    for (const calls of [NATIVE, VARIABLE_VALUE]) {
      const constraints = calls.map(([call], i) => `k = ${i} -> ${truth ? '' : 'not '}(${call})`);
      const source = `${modelOf(constraints)} var 0..${calls.length - 1}: k;`;
      const { solutions } = await solveWithReify(source, { settings: { strategy, halfReify } });
      const expected = calls.flatMap(([call, , holds]) =>
        ASSIGNMENTS.filter(({ x, n }) => holds(x, n) === truth).map(
          ({ x, n }) => `${call} ${x} ${n}`,
        ),
      );
      expect(solutions.map(({ x, n, k }) => `${calls[k][0]} ${x} ${n}`).sort()).toEqual(
        expected.sort(),
      );
    }
  });
});

it.each([
  ['not among(2, w, 1..999999999) /\\ w[1] = 5 /\\ w[2] = 7', (w) => w[2] > 0],
  ['not all_different_except(w, 1..999999999) /\\ w[1] = 5', (w) => w[1] === w[2] && w[1] < 1],
  ['all_equal(w) /\\ w[3] > 900000000', (w) => w[0] === w[2] && w[1] === w[2]],
  ['member(w[1..2], w[3]) /\\ w[3] > 900000000', (w) => w.indexOf(w[2]) < 2],
])('solves %s on very wide domains', async (constraint, holds) => {
  const source = `include "globals.mzn"; array[1..3] of var -1000000000..1000000000: w;
    constraint ${constraint};`;
  const { solutions, failures } = await solveWithReify(source, { all: false });
  expect(holds(solutions[0].w)).toBe(true);
  expect(failures).toBe(0);
});
