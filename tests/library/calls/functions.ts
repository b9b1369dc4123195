import {
  bool,
  bools,
  from,
  int,
  ints,
  opt,
  optBool,
  optBools,
  opts,
  of,
  set,
} from '../arguments.ts';
import { at, count, define, equal, indices, present, sum, zip } from './call.ts';
import { afterWrites, areInverse, CHANNELS, WRITES } from './channels.ts';

/** `resultOf` gives undefined where the function is, which makes the equation false. */
const defineFunction = (name, resultOf, ...argumentLists) =>
  define(
    name,
    (...args) => {
      const result = resultOf(...args.slice(0, -1));
      return result !== undefined && equal(result, args.at(-1));
    },
    ...argumentLists,
  ).map((call) => ({ ...call, isFunction: true }));

const counts = (x, cover) => cover.map((value) => count(x, value));
const firstIndex = (x, value) => indices(x).find((i) => at(x, i) === value);
const SEARCHES = [
  [from(0, ints(2, 0, 1)), int(0, 2)],
  [bools(2), bool()],
  [opts(2, 0, 1), opt(0, 1)],
  [optBools(2), optBool()],
];

export const FUNCTIONS = [
  defineFunction(
    'global_cardinality_closed',
    (x, cover) => (present(x).every((v) => cover.includes(v)) ? counts(x, cover) : undefined),
    [ints(2, 0, 2), [2, 1], ints(2, 0, 2)],
    [opts(2, 0, 2), [2, 1], ints(2, 0, 2)],
  ),
  defineFunction(
    'arg_val',
    firstIndex,
    ...SEARCHES.map((args) => [...args, int(0, 3)]),
    [[3, 1, 3], int(1, 3), int(0, 4)],
    [[3, 1, 1], 1, int(0, 4)],
  ),
  defineFunction(
    'arg_val_weak',
    (x, value) => firstIndex(x, value) ?? null,
    ...SEARCHES.map((args) => [...args, opt(0, 3)]),
    [[3, 1, 1], 1, opt(0, 3)],
    [[3, 1, 1], 2, opt(0, 3)],
  ),
  define(
    'writes',
    (input, places, values, output) =>
      zip(places, values).every(([i, v]) => at(output, i) === v) &&
      afterWrites(input, places, values, output),
    WRITES,
  ).map((call) => ({ ...call, isFunction: true })),
  ...CHANNELS.filter(({ name }) => ['write', 'writes_seq'].includes(name)).map((call) => ({
    ...call,
    isFunction: true,
  })),
  define(
    'inverse',
    areInverse,
    [ints(2, 1, 2), ints(2, 0, 2)],
    [from(0, ints(2, 1, 2)), ints(2, 0, 2)],
    [opts(2, 1, 2), opts(2, 0, 2)],
    [opts(1, 1, 2), opts(2, 1, 2)],
  ).map((call) => ({ ...call, isFunction: true })),

  defineFunction('global_cardinality', counts, [ints(2, 0, 2), [2, 1], ints(2, 0, 2)]),
  defineFunction('distribute', (cover, x) => counts(x, cover), [
    ints(2, 0, 1),
    ints(2, 0, 1),
    ints(2, 0, 2),
  ]),
  defineFunction('among', (x, values) => x.filter((v) => values.has(v)).length, [
    ints(2, 0, 2),
    of(1, 2),
    int(0, 3),
  ]),
  defineFunction(
    'nvalue',
    (x) => new Set(present(x)).size,
    [ints(2, 0, 2), int(0, 3)],
    [opts(2, 0, 1), int(0, 3)],
  ),
  defineFunction('sort', (x) => x.toSorted(), [ints(2, 0, 2), ints(2, 0, 2)]),
  defineFunction('arg_max', (x) => firstIndex(x, Math.max(...x)), [ints(2, 0, 2), int(0, 3)]),
  defineFunction('arg_min', (x) => firstIndex(x, Math.min(...x)), [ints(2, 0, 2), int(0, 3)]),
  defineFunction(
    'bin_packing_load',
    (bins, weights) => [1, 2].map((bin) => sum(weights.filter((_, i) => bins[i] === bin))),
    [ints(2, 1, 2), [1, 2], ints(2, 0, 3)],
  ),
  defineFunction('range', (x, s) => new Set([...s].map((i) => at(x, i))), [
    ints(2, 1, 2),
    set(1, 2),
    set(0, 2),
  ]),
  defineFunction('roots', (x, t) => new Set(indices(x).filter((i) => t.has(at(x, i)))), [
    ints(2, 0, 2),
    set(1, 2),
    set(1, 3),
  ]),
].flat();
