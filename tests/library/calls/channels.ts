import { bool, bools, from, int, ints, none, of, opts, set, sets } from '../arguments.ts';
import { at, define, equal, everyPair, indices, zip } from './call.ts';

const common = (s, t) => [...s].filter((v) => t.has(v)).length;
const areDisjoint = (x) => everyPair(x, (s, t) => common(s, t) === 0);

/** The pairs (i, j) where element i is j or holds it. */
const arcs = (f) =>
  indices(f).flatMap((i) => {
    const value = at(f, i);
    return (value instanceof Set ? [...value] : value === null ? [] : [value]).map((j) => [i, j]);
  });
const isAnswered = (f, g, isExempt) =>
  arcs(f).every(([i, j]) => isExempt(g, j) || arcs(g).some((arc) => equal(arc, [j, i])));
const mirror =
  (isExempt: (array, index) => boolean = () => false) =>
  (f, g) =>
    isAnswered(f, g, isExempt) && isAnswered(g, f, isExempt);
export const areInverse = mirror();

/** The last write wins, and one outside the array is lost. */
export const afterWrites = (input, places, values, output) =>
  indices(input).every((i) => at(output, i) === (values[places.lastIndexOf(i)] ?? at(input, i)));
export const WRITES = [[int(0, 1), 1], ints(2, 0, 2), ints(2, 0, 1), ints(2, 0, 1)];

export const CHANNELS = [
  define(
    'element',
    // A Boolean outside the index set is itself false, rather than making the equation false.
    (i, x, y) => equal(at(x, i) ?? (typeof y === 'boolean' ? false : null), y),
    [int(-1, 2), from(0, ints(2, 0, 1)), int(0, 2)],
    [int(0, 3), bools(2), bool()],
    [int(0, 3), sets(2, 1, 2), set(2, 3)],
  ),
  define(
    'inverse',
    areInverse,
    [ints(2, 0, 2), ints(2, 1, 3)],
    [from(0, ints(2, 2, 4)), from(3, ints(2, 0, 1))],
    [ints(2, 1, 2), ints(1, 1, 2)],
    [none('var int'), none('var int')],
    [opts(2, 0, 2), opts(2, 1, 3)],
    [from(0, opts(2, 1, 1)), opts(1, 0, 2)],
  ),
  define(
    'inverse_in_range',
    mirror((g, j) => at(g, j) === undefined),
    [ints(2, 0, 3), ints(3, 1, 3)],
    [from(0, ints(2, 0, 2)), ints(1, 0, 1)],
  ),
  define('inverse_set', mirror(), [sets(2, 1, 2), [set(1, 3), set(1, 2)]]),
  define('int_set_channel', mirror(), [ints(2, 0, 2), [set(1, 3), set(1, 2)]]),
  define('link_set_to_booleans', (s, b) => indices(b).every((i) => at(b, i) === s.has(i)), [
    set(1, 2),
    from(0, bools(3)),
  ]),
  define('range', (x, s, t) => equal(new Set([...s].map((i) => at(x, i))), t), [
    ints(2, 0, 2),
    set(1, 2),
    set(1, 3),
  ]),
  define(
    'roots',
    (x, s, t) => equal(new Set(indices(x).filter((i) => t.has(at(x, i)))), s),
    [ints(2, 0, 2), set(1, 2), set(1, 3)],
    [ints(2, 0, 2), set(2, 2), set(1, 2)],
  ),

  define('all_disjoint', areDisjoint, [sets(3, 1, 2)]),
  define('disjoint', (s, t) => common(s, t) === 0, [set(1, 3), set(2, 4)], [set(1, 2), set(4, 5)]),
  define('at_most1 atmost1', (x) => everyPair(x, (s, t) => common(s, t) <= 1), [sets(2, 1, 3)]),
  define(
    'partition_set',
    (x, all) => areDisjoint(x) && equal(new Set(x.flatMap((s) => [...s])), all),
    [sets(2, 1, 3), of(1, 3)],
  ),

  define('write', (input, i, v, output) => afterWrites(input, [i], [v], output), [
    ints(2, 0, 1),
    int(0, 3),
    int(1, 2),
    ints(2, 0, 1),
  ]),
  define('writes_seq', afterWrites, WRITES),
  define(
    'writes',
    (input, places, values, output) =>
      zip(places, values).every(([i, v]) => at(output, i) === v) &&
      afterWrites(input, places, values, output),
    WRITES,
  ),
].flat();
