import { from, int, ints, named, none, of, oneOf, opt, opts, range } from '../arguments.ts';
import { at, define, everyPair, indices, present, sum, zip } from './call.ts';

const tasksOf = (...arrays) => zip(...arrays).filter(([start]) => start !== null);
const loadsOf = (tasks) =>
  tasks
    .flatMap(([s, d]) => range(s, s + d - 1))
    .map((t) => sum(tasks.filter(([s, d]) => s <= t && t < s + d).map(([, , height]) => height)));
const fits = (s, d, h, limit) =>
  s.length === 0 || [0, ...loadsOf(tasksOf(s, d, h))].every((load) => load <= limit);
const machines = (s, d, h, machine, bounds, isUpper) =>
  indices(bounds).every((m) =>
    loadsOf(tasksOf(s, d, h, machine).filter((task) => task[3] === m)).every((load) =>
      isUpper ? load <= at(bounds, m) : load >= at(bounds, m),
    ),
  );

const areApart = (x, w, y, v) => x.some((_, k) => x[k] + w[k] <= y[k] || y[k] + v[k] <= x[k]);
const boxes = (isStrict) => (origins, sizes) =>
  everyPair(
    zip(origins, sizes),
    ([x, w], [y, v]) => (!isStrict && [...w, ...v].includes(0)) || areApart(x, w, y, v),
  );
const rectangles = (isStrict) => (x, y, w, h) => boxes(isStrict)(zip(x, y), zip(w, h));
const intervals = (isStrict) => (s, d) => {
  const tasks = tasksOf(s, d);
  const [starts, durations] = [0, 1].map((field) => tasks.map((task) => [task[field]]));
  return d.every((length) => length >= 0) && boxes(isStrict)(starts, durations);
};

function spans(start, duration, s, d) {
  const tasks = tasksOf(s, d);
  if (tasks.length === 0) return start === null && duration === 0;
  const end = Math.max(...tasks.map(sum));
  return start === Math.min(...present(s)) && start + duration === end;
}

const loadOf = (bin, bins, weights) => sum(weights.filter((_, i) => bins[i] === bin));
const packs = (test) => (limits, bins, weights) =>
  present(bins).every((bin) => at(limits, bin) !== undefined) &&
  indices(limits).every((bin) => test(loadOf(bin, bins, weights), at(limits, bin)));

/** The bounding box is optional, and so is the number of dimensions in front. */
const geost =
  (isTight) =>
  (...args) => {
    const [sizes, offsets, shapes, x, kinds, low, high] = args.filter(Array.isArray);
    if (kinds.some((kind) => at(shapes, kind) === undefined)) return false;
    const objects = zip(x, kinds).map(([origin, kind]) =>
      [...at(shapes, kind)].map((r) => [zip(origin, at(offsets, r)).map(sum), at(sizes, r)]),
    );
    const isInside = (k) => {
      const min = Math.min(...objects.flat().map(([corner]) => corner[k]));
      const max = Math.max(...objects.flat().map(([corner, size]) => corner[k] + size[k]));
      return isTight ? low[k] === min && high[k] === max : low[k] <= min && max <= high[k];
    };
    return (
      everyPair(objects, (a, b) =>
        a.every(([p, w]) => b.every(([q, v]) => areApart(p, w, q, v))),
      ) && (low ?? []).every((_, k) => isInside(k))
    );
  };

const SHAPES = [
  [
    [2, 1],
    [1, 1],
  ],
  [
    [0, 0],
    [0, 1],
  ],
  [of(1), of(1, 2)],
];
const OBJECTS = [
  ...SHAPES,
  [
    [int(0, 2), int(0, 1)],
    [int(0, 1), 0],
  ],
  [int(1, 2), int(1, 2)],
];
const BOXED = [...OBJECTS, [int(0, 1), 0], [int(3, 4), 2]];
const ALONE = [...SHAPES, [ints(2, 0, 1)], [int(0, 3)], [0, 0], [2, int(1, 2)]];
const RECTANGLES = [ints(2, 0, 1), ints(2, 0, 1), [int(0, 2), 2], [2, int(0, 1)]];
const BOXES = [
  [ints(2, 0, 1), ints(2, 0, 1)],
  [
    [int(0, 2), 2],
    [2, int(0, 1)],
  ],
];
const INTERVALS = [
  [ints(2, 0, 2), ints(2, -1, 2)],
  [opts(2, 0, 2), ints(2, -1, 2)],
  [opts(2, 0, 2), [1, 2]],
];
const SPANS = [
  [opt(0, 1), int(0, 2), opts(2, 0, 1), [1, int(0, 2)]],
  [opt(1, 2), int(0, 2), opts(2, 1, 2), [1, 2]],
];
const ON_MACHINES = [ints, opts].map((make) => [
  make(2, 0, 1),
  [int(0, 2), 1],
  [1, oneOf(-1, 2)],
  [int(0, 1), 1],
]);
const BOUNDS = from(0, [1, int(1, 2)]);

export const PACKING = [
  define(
    'cumulative',
    fits,
    ...[ints, opts].flatMap((make) => [
      [make(2, 0, 1), [int(0, 2), 1], [1, int(0, 2)], int(-1, 2)],
      [make(2, 0, 1), [int(0, 1), 2], [2, 2], int(-1, 2)],
    ]),
    // The standard library has another decomposition for a wide horizon.
    [[oneOf(0, 1, 6000), int(0, 1)], ints(2, 0, 1), [int(1, 3), 1], int(-1, 2)],
    [[opt(0, 1), oneOf(0, 1, 6000)], ints(2, 0, 1), [int(1, 3), 1], int(-1, 2)],
    [[opt(0, 1), opt(6000, 6000)], ints(2, 0, 1), [int(1, 3), 1], int(-1, 2)],
    // It rewrites tasks that cannot overlap.
    [ints(1, 0, 1), ints(1, 0, 1), [2], int(-1, 2)],
    [ints(2, 0, 1), ints(2, 0, 1), [2, 1], int(-1, 2)],
    [ints(2, 0, 1), [1, 1], [2, 1], int(-1, 2)],
    [none('var int'), none('var int'), none('var int'), int(-1, 0)],
  ),
  ...ON_MACHINES.flatMap((tasks) => [
    define('cumulatives cumulatives_helper', machines, [...tasks, BOUNDS, false]),
    ...[true, false].map((isUpper) =>
      define('cumulatives', (...args) => machines(...args, isUpper), [
        ...tasks,
        named(isUpper ? 'upper_bound' : 'lower_bound', BOUNDS),
      ]),
    ),
  ]),
  define('disjunctive', intervals(false), ...INTERVALS),
  define('disjunctive_strict', intervals(true), ...INTERVALS),
  define('span', spans, ...SPANS),
  define('alternative', (...args) => present(args[2]).length <= 1 && spans(...args), ...SPANS),

  define('diffn', rectangles(true), RECTANGLES),
  define('diffn_nonstrict', rectangles(false), RECTANGLES),
  define('diffn_k', boxes(true), BOXES),
  define('diffn_nonstrict_k', boxes(false), BOXES),
  define(
    'geost',
    geost(false),
    OBJECTS,
    [2, ...OBJECTS],
    [...OBJECTS.slice(0, -1), [int(0, 3), 1]],
  ),
  define('geost_bb', geost(false), BOXED, [2, ...BOXED], ALONE),
  define('geost_smallest_bb', geost(true), BOXED, [2, ...BOXED], ALONE),
  define('geost_nonoverlap_k', areApart, [ints(2, 0, 2), [1, 2], ints(2, 0, 1), [2, 1]]),

  define(
    'bin_packing',
    (limit, bins, weights) => present(bins).every((bin) => loadOf(bin, bins, weights) <= limit),
    [3, ints(3, -1, 1), [1, 2, 2]],
    [3, opts(3, 0, 1), [1, 2, 2]],
  ),
  define(
    'bin_packing_capa',
    packs((load, limit) => load <= limit),
    [from(0, [3, 2]), ints(3, -1, 2), [1, 2, 2]],
    [[3, 2], opts(3, 0, 3), [1, 2, 2]],
    [[3, 2], opts(3, 1, 2), [1, 2, 2]],
  ),
  define(
    'bin_packing_load',
    packs((load, limit) => load === limit),
    [from(0, ints(2, 0, 3)), ints(2, -1, 2), [1, 2]],
    [ints(2, 0, 2), opts(2, 0, 3), [1, 2]],
    [ints(2, 0, 2), opts(2, 1, 2), [1, 2]],
  ),
].flat();
