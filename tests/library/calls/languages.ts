import { bools, from, int, ints, none, of, opts } from '../arguments.ts';
import { at, define } from './call.ts';

/** The costs of all accepting runs. A transition is to a state, to a set of them, or nowhere. */
function runs(x, d, start, accepting, costs?): number[] {
  let ends = [[start, 0]];
  for (const symbol of x) {
    ends = ends.flatMap(([q, cost]) => {
      const next = at(at(d, q) ?? [], symbol) ?? [];
      const paid = cost + (costs && at(at(costs, q) ?? [], symbol));
      return (typeof next === 'number' ? [next] : [...next]).map((state) => [state, paid]);
    });
  }
  return ends.filter(([q]) => accepting.has(q)).map(([, cost]) => cost);
}
const accepts = (x, ...rest) => runs(x, ...rest.slice(-3)).length > 0;

/** The costs of all paths from the root to the terminal, node 0. */
function paths(x, tails, labels, heads, costs = []): number[] {
  let ends = [[1, 0]];
  for (const symbol of x) {
    ends = ends.flatMap(([node, cost]) =>
      tails.flatMap((tail, e) =>
        tail === node && labels[e].has(symbol) ? [[heads[e], cost + costs[e]]] : [],
      ),
    );
  }
  return ends.map(([, cost]) => cost);
}
const hasPath = (x, _n, _level, _e, tails, labels, heads) =>
  paths(x, tails, labels, heads).length > 0;

const DFA = [
  [2, 1],
  [3, 0],
  [3, 1],
];
const NFA = [
  [of(1, 2), of(1)],
  [of(), of(3)],
  [of(3), of()],
];
const COSTS = [
  [1, 0],
  [-1, 5],
  [2, 0],
];
/** Node 4 leads nowhere. */
const diagram = (labels) => [4, [1, 2, 2, 2], 5, [1, 1, 1, 2, 3], labels];
const HEADS = [2, 3, 4, 0, 0];
const MDD = diagram([of(1), of(2, 4), of(3), of(1, 2), of(2)]);
const NONDETERMINISTIC = diagram([of(1, 2), of(2, 4), of(2, 3), of(1), of(1, 3)]);
const twice = int(0, 2);

export const LANGUAGES = [
  define(
    'table',
    // An absent value on either side matches anything.
    (x, rows) => rows.some((row) => row.every((v, i) => v === null || x[i] === null || v === x[i])),
    [
      ints(3, 0, 2),
      [
        [0, 1, 2],
        [2, 2, 0],
        [0, 1, 2],
        [7, 1, 1],
      ],
    ],
    [
      from(0, [twice, twice, int(0, 1)]),
      from(
        [3, 0],
        [
          [0, 1, 1],
          [2, 2, 0],
        ],
      ),
    ],
    [ints(6, 0, 1), [[0, 1, 0, 1, 1, 0]]],
    [
      bools(3),
      [
        [true, false, true],
        [false, false, true],
      ],
    ],
    [bools(2), [[true, false]]],
    [
      opts(3, 0, 1),
      [
        [0, null, 1],
        [1, 1, 0],
        [2, 0, null],
      ],
    ],
    [
      from(0, opts(2, 1, 2)),
      from(
        [2, 0],
        [
          [1, 2],
          [2, 2],
        ],
      ),
    ],
  ),
  define(
    'regular',
    accepts,
    [ints(3, 0, 3), 3, 2, DFA, 1, of(1, 3)],
    [none('var int'), 3, 2, DFA, 1, of(3)],
    [from(0, ints(3, -1, 2)), 3, of(0, 1), from([1, 0], DFA), 1, of(1, 3)],
    [ints(2, 0, 3), 3, of(1, 2), DFA, 2, of(3)],
    [
      ints(3, 0, 3),
      [
        [2, 1],
        [3, null],
        [3, 1],
      ],
      1,
      of(1, 3),
    ],
    [
      ints(3, -1, 2),
      from(
        [0, 0],
        [
          [1, 0],
          [2, null],
          [2, 0],
        ],
      ),
      0,
      of(0, 2),
    ],
    [
      ints(3, 0, 2),
      from(
        [0, 1],
        [
          [1, 0],
          [2, null],
          [2, 0],
        ],
      ),
      0,
      of(0, 2),
    ],
  ),
  define('regular', (x) => /^1*(2|31)+$/.test(x.join('')), [ints(3, 1, 3), '1* (2 | 3 1)+']),
  define('regular', (x) => /^0[^1]1?$/.test(x.join('')), [ints(3, 0, 2), '0 [^1] 1?']),
  define(
    'regular_nfa',
    accepts,
    [ints(3, 0, 3), 3, 2, NFA, 1, of(2, 3)],
    [none('var int'), 3, 2, NFA, 1, of(1)],
    [from(0, ints(3, -1, 2)), 3, of(0, 1), from([1, 0], NFA), 1, of(3)],
    [ints(3, -1, 2), from([1, 0], NFA), 1, of(3)],
    [
      ints(3, 0, 2),
      from(
        [0, 1],
        [
          [of(0, 1), of(0)],
          [of(), of(1)],
        ],
      ),
      0,
      of(1),
    ],
  ),
  define(
    'cost_regular',
    (x, _q, _s, d, start, accepting, costs, total) =>
      runs(x, d, start, accepting, costs).includes(total),
    [from(0, ints(3, 0, 3)), 3, 2, DFA, 1, of(1, 3), COSTS, int(-1, 2)],
    [none('var int'), 3, 2, DFA, 1, of(1), COSTS, int(-1, 1)],
  ),
  define('mdd', hasPath, [ints(2, 0, 4), ...MDD, HEADS]),
  define(
    'mdd_nondet',
    hasPath,
    [ints(2, 0, 4), ...MDD, HEADS],
    [ints(2, 0, 4), ...NONDETERMINISTIC, HEADS],
  ),
  define(
    'cost_mdd',
    (x, _n, _level, _e, tails, labels, costs, heads, total) =>
      paths(x, tails, labels, heads, costs).includes(total),
    ...[
      [1, 2, 0, 0, 1],
      [-2, 2, 0, 1, -1],
      [-1, -2, -1, -1, -1],
    ].map((costs) => [
      ints(2, 0, 4),
      4,
      [1, 2, 2, 2],
      6,
      [1, 1, 1, 2, 3, 4],
      [...MDD[4], of(0)],
      [...costs, costs[0]],
      [...HEADS, 0],
      int(-3, 3),
    ]),
  ),
].flat();
