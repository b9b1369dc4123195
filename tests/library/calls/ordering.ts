import { bools, from, int, ints, none, of } from '../arguments.ts';
import { opts, set, sets } from '../arguments.ts';
import { at, columns, define, equal, everyPair, indices, order, present, sum } from './call.ts';

const less = (a, b) => order(a, b) < 0;
const lessOrEqual = (a, b) => order(a, b) <= 0;
const greater = (a, b) => order(a, b) > 0;
const greaterOrEqual = (a, b) => order(a, b) >= 0;
const chain = (test) => (rows) => everyPair(columns(rows), test);
const bothWays = (test) => (rows) => everyPair(rows, test) && chain(test)(rows);
const orbitope = (test) => (rows, kind) =>
  chain(test)(rows) && rows.every((row) => [true, sum(row) === 1, sum(row) <= 1][kind]);
const grid = (make, ...bounds) => [make(3, ...bounds), make(3, ...bounds)];

/** Among sets, the first that holds only one of the two values must hold s. */
function precedes(s, t, x) {
  const has = (v, a, b) => (v instanceof Set ? v.has(a) && !v.has(b) : v === a);
  return x.every((v, i) => !has(v, t, s) || x.slice(0, i).some((u) => has(u, s, t)));
}

function opensInOrder(x) {
  const lists = x.map((v) => (v instanceof Set ? [...v] : [v]));
  const isBefore = (value, i) => lists.slice(0, i).flat().includes(value);
  return lists.every((list, i) => list.every((v) => v <= 1 || isBefore(v - 1, i)));
}

const turn = (rows) => columns(rows).map((row) => row.reverse());
const turns = (rows) => [rows, turn(rows), turn(turn(rows)), turn(turn(turn(rows)))];

const EXTREMES = { maximum: Math.max, minimum: Math.min };
const MONOTONE = {
  increasing: lessOrEqual,
  decreasing: greaterOrEqual,
  strictly_increasing: less,
  strictly_decreasing: greater,
};
const LEXICOGRAPHIC = {
  lex_less: less,
  lex_lesseq: lessOrEqual,
  lex_greater: greater,
  lex_greatereq: greaterOrEqual,
  lex_lt: less,
  lex_leq: lessOrEqual,
};
const CHAINS = {
  'lex_chain lex_chain_lesseq': lessOrEqual,
  lex_chain_less: less,
  lex_chain_greatereq: greaterOrEqual,
  lex_chain_greater: greater,
};

export const ORDERING = [
  ...Object.entries(MONOTONE).map(([name, test]) =>
    define(
      name,
      (x) => everyPair(present(x), test),
      [ints(3, 0, 2)],
      [bools(2)],
      [opts(3, -1, 0)],
      [sets(2, 1, 3)],
      [[of(), set(1, 2)]],
      [[set(1, 2), of()]],
      ...['var int', 'var bool', 'var opt int', 'var set of int'].map((type) => [none(type)]),
    ),
  ),
  ...Object.entries(LEXICOGRAPHIC).map(([name, test]) =>
    define(
      name,
      test,
      [ints(2, 0, 2), from(0, ints(2, 0, 1))],
      [ints(3, 0, 1), ints(2, 0, 1)],
      [bools(2), bools(3)],
      [sets(2, 1, 2), [set(1, 2), of()]],
    ),
  ),
  ...Object.entries(CHAINS).map(([names, test]) =>
    define(names, chain(test), [grid(ints, 0, 1)], [grid(bools)]),
  ),
  define('lex_chain_lesseq_orbitope', orbitope(lessOrEqual), [grid(ints, 0, 1), 1]),
  define('lex_chain_greatereq_orbitope', orbitope(greaterOrEqual), [grid(ints, 0, 1), 2]),
  define('lex2', bothWays(lessOrEqual), [grid(ints, 0, 1)]),
  define('lex2_strict strict_lex2', bothWays(less), [grid(ints, 0, 1)]),
  define(
    'var_sqr_sym',
    (x) => [...turns(x), ...turns(columns(x))].every((image) => lessOrEqual(x, image)),
    [[ints(2, 0, 2), ints(2, 0, 2)]],
  ),
  define(
    'var_perm_sym',
    (x, group) =>
      group.every((p) =>
        lessOrEqual(
          x,
          p.map((i) => at(x, i)),
        ),
      ),
    [
      ints(3, 0, 2),
      [
        [1, 2, 3],
        [2, 3, 1],
        [3, 1, 2],
      ],
    ],
  ),

  define(
    'value_precede',
    precedes,
    [2, -1, ints(3, -1, 2)],
    [1, 1, from(0, ints(2, 0, 1))],
    [1, 2, none('var int')],
    [1, 0, opts(3, 0, 1)],
    [0, 1, opts(2, 1, 2)],
    [1, 0, opts(2, 1, 2)],
    [2, 1, from(0, sets(3, 1, 2))],
    [1, 1, sets(2, 1, 2)],
  ),
  define(
    'value_precede_chain',
    (values, x) => values.slice(1).every((t, k) => precedes(values[k], t, x)),
    [[3, 0, 1], ints(3, -1, 3)],
    [[1, 2, 3], ints(3, 0, 3)],
    [from(0, [2, 1]), from(3, ints(3, 0, 2))],
    [[0, 1, 2, 1], ints(3, 0, 2)],
    [none('int'), ints(2, 0, 1)],
    [[1, 0], opts(3, 0, 1)],
    [[0, 1, 2], opts(2, 1, 2)],
    [[3, 1, 2], sets(2, 1, 3)],
  ),
  define(
    'seq_precede_chain',
    opensInOrder,
    [ints(3, -1, 3)],
    [from(0, ints(3, 1, 3))],
    [ints(2, -2, -1)],
    [ints(2, 2, 3)],
    [none('var int')],
    [sets(3, 1, 2)],
    [from(0, sets(2, 0, 2))],
  ),

  define(
    'sort',
    (x, y) => equal(x.toSorted(order), y),
    [ints(3, 0, 1), ints(3, 0, 2)],
    [from(0, ints(2, 0, 2)), from(2, ints(2, -1, 2))],
  ),
  define(
    'arg_sort',
    (x, p) =>
      equal(
        indices(x).sort((i, j) => at(x, i) - at(x, j)),
        p,
      ),
    [ints(3, 0, 1), ints(3, 1, 3)],
    [from(0, ints(2, 0, 1)), ints(2, -1, 2)],
  ),
  ...Object.entries(EXTREMES).flatMap(([name, extreme]) => [
    define(
      name,
      (m, x) => extreme(...x) === m,
      [int(-1, 3), ints(3, 0, 2)],
      [int(-1, 2), from(0, ints(2, 0, 1))],
      [1, ints(1, 0, 2)],
      [int(0, 1), bools(2)],
    ),
    define(
      `${name}_arg`,
      (x, i) => x.first + x.map(Number).indexOf(extreme(...x)) === i,
      [from(0, ints(3, 0, 2)), int(-1, 3)],
      [bools(3), int(0, 4)],
    ),
  ]),
].flat();
