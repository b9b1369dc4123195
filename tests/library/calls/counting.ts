import { bool, bools, from, int, ints, none, of } from '../arguments.ts';
import { optBools, opts, range, set, sets } from '../arguments.ts';
import { at, count, define, dot, equal, everyPair, indices, present, sum } from './call.ts';

const distinct = (x, except = of()) =>
  everyPair(present(x), (a, b) => except.has(a) || !equal(a, b));
const valuesIn = (x) => present(x).flatMap((v) => (v instanceof Set ? [...v] : [v]));
const hasCounts = (x, cover, low, up = low) =>
  cover.every((v, i) => low[i] <= count(valuesIn(x), v) && count(valuesIn(x), v) <= up[i]);
const isClosed = (x, cover, low, up) =>
  valuesIn(x).every((v) => cover.includes(v)) && hasCounts(x, cover, low, up);
const slides = (low, up, width, x) =>
  range(0, x.length - width)
    .map((i) => sum(x.slice(i, i + width)))
    .every((total) => low <= total && total <= up);
const twice = int(1, 2);

const COUNTS = [
  [ints(3, 0, 2), [2, 1], ints(2, 0, 2)],
  [ints(2, 1, 2), [1, 1], ints(2, 0, 2)],
  [opts(2, 0, 2), [0, 1], ints(2, 0, 2)],
  [sets(2, 1, 3), [1, 3], [int(0, 2), 1]],
  [none('var int'), [1], [int(0, 1)]],
];
const QUOTAS = [
  [ints(3, 0, 2), [2, 1], [1, 0], [2, 1]],
  [ints(2, 1, 2), [1, 1, 2], [1, 1, 1], [2, 1, 2]],
  [ints(2, 1, 2), [1, 2], [-1, 2], [-1, 3]],
];
const OTHER_QUOTAS = [
  [opts(3, 0, 2), [0, 1], [1, 0], [2, 1]],
  [sets(2, 1, 3), [1, 3], [1, 0], [2, 1]],
];

export const COUNTING = [
  define(
    'all_different alldifferent',
    distinct,
    [ints(3, 0, 2), of(0, 2)],
    [opts(3, 0, 1)],
    [sets(3, 1, 2)],
  ),
  define('all_different', distinct, [ints(3, 1, 3)], [opts(2, 1, 2)], [none('var int')]),
  define('all_different_except alldifferent_except', distinct, [ints(3, -1, 1), of(-1)]),
  define('all_different_except_0 alldifferent_except_0', (x) => distinct(x, of(0)), [
    ints(3, 0, 2),
  ]),
  define('analyse_all_different', () => true, [opts(2, 1, 2)]),
  define('all_equal', (x) => everyPair(x, equal), [ints(3, 0, 2)], [sets(3, 1, 2)]),
  define(
    'symmetric_all_different',
    (x) => indices(x).every((i) => at(x, at(x, i)) === i),
    [ints(3, 0, 4)],
    [from(0, ints(2, -1, 2))],
  ),
  define(
    'nvalue',
    (n, x) => new Set(present(x)).size === n,
    [int(0, 3), ints(3, 0, 2)],
    [int(-1, 2), opts(2, 0, 1)],
    [int(0, 1), none('var int')],
  ),

  define('among', (n, x, values) => x.filter((v) => values.has(v)).length === n, [
    int(-1, 3),
    ints(3, 0, 2),
    of(0, 2),
  ]),
  ...Object.entries({
    'at_least atleast': (n, x, v) => count(x, v) >= n,
    'at_most atmost': (n, x, v) => count(x, v) <= n,
    exactly: (n, x, v) => count(x, v) === n,
  }).map(([names, holds]) =>
    define(names, holds, [2, ints(3, 0, 2), 1], [1, sets(2, 1, 2), of(2)]),
  ),
  define('count count_eq', (x, v, n) => count(x, v) === n, [opts(2, 0, 1), int(-1, 1), int(0, 3)]),
  define(
    'count_eq',
    (x, v, n) => count(x, v) === n,
    [ints(2, 0, 2), int(0, 3), int(-1, 2)],
    [[twice, twice, int(1, 2)], 1, twice],
    [ints(3, 0, 2), 1, 2],
    [bools(2), bool(), int(0, 3)],
    [bools(3), true, 1],
    [optBools(2), bool(), int(0, 2)],
    [sets(2, 1, 2), set(1, 2), int(0, 2)],
    [sets(2, 1, 2), of(1), 1],
  ),
  define('distribute', (counts, cover, x) => hasCounts(x, cover, counts), [
    ints(2, 0, 2),
    ints(2, 1, 2),
    ints(2, 0, 2),
  ]),
  define('global_cardinality', hasCounts, ...COUNTS, ...QUOTAS, ...OTHER_QUOTAS),
  define('global_cardinality_closed', isClosed, ...COUNTS, ...QUOTAS, ...OTHER_QUOTAS),
  define('global_cardinality_low_up', hasCounts, QUOTAS[0]),
  define('global_cardinality_low_up_closed', isClosed, QUOTAS[0]),
  define(
    'member',
    (x, y) => count([...x], y) > 0,
    [ints(2, 0, 2), int(-1, 2)],
    [none('var int'), int(0, 1)],
    [bools(2), bool()],
    [sets(2, 1, 2), set(1, 2)],
    [set(1, 2), int(0, 3)],
  ),

  define(
    'sliding_sum',
    slides,
    [2, 3, 2, ints(3, 0, 2)],
    [-1, 0, 3, from(-2, ints(4, -1, 1))],
    [1, 1, 3, ints(2, 0, 1)],
    [1, 1, 0, ints(2, 0, 1)],
    [1, 1, 2, bools(3)],
  ),
  define(
    'sliding_among',
    (low, up, width, x, values) =>
      slides(
        low,
        up,
        width,
        x.map((v) => (values instanceof Set ? values.has(v) : v === values)),
      ),
    [1, 1, 2, ints(3, 0, 2), of(0, 2)],
    [1, 2, 3, bools(4), false],
  ),
  define(
    'knapsack',
    (weights, profits, x, weight, profit) =>
      x.every((v) => v >= 0) && dot(weights, x) === weight && dot(profits, x) === profit,
    [[1, 2], [2, 1], ints(2, -1, 1), int(-1, 3), int(0, 3)],
  ),
  define(
    'sum_pred',
    (i, lists, weights, total) =>
      at(lists, i) !== undefined && sum([...at(lists, i)].map((j) => at(weights, j))) === total,
    [int(0, 4), [of(1, 2), of(), of(3)], [1, 2, -1], int(-1, 3)],
  ),
  define(
    'sum_set',
    (values, weights, s, total) =>
      dot(
        values.map((v) => s.has(v)),
        weights,
      ) === total,
    [[3, 0, 2], [1, 2, -1], set(0, 3), int(-1, 3)],
  ),
].flat();
