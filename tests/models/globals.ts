import fc from 'fast-check';

/** A piece of a model: its MiniZinc text, and its value under an assignment. */
export interface Piece<T> {
  text: string;
  value(assignment: Record<string, number>): T;
}

/** The terms that a call is made of. A `size` is never negative. */
export interface Terms {
  any: fc.Arbitrary<Piece<number>>;
  size: fc.Arbitrary<Piece<number>>;
}

export const constant = <T>(value: T): Piece<T> => ({
  text: JSON.stringify(value),
  value: () => value,
});

const array = <T>(items: Piece<T>[]): Piece<T[]> => ({
  text: `[${items.map(({ text }) => text).join(', ')}]`,
  value: (assignment) => items.map((item) => item.value(assignment)),
});

const list = (item, length) => fc.array(item, { minLength: length, maxLength: length }).map(array);
const int = (min, max) => fc.integer({ min, max }).map(constant);
const cover = (length) =>
  fc.shuffledSubarray([-1, 0, 1, 2, 3], { minLength: length, maxLength: length }).map(constant);
const matrix = (item, rows, axes) =>
  list(item, rows * axes).map((flat) => ({
    text: `array2d(1..${rows}, 1..${axes}, ${flat.text})`,
    value: (assignment) =>
      range(rows).map((row) => flat.value(assignment).slice(row * axes, (row + 1) * axes)),
  }));

const range = (length) => Array.from({ length }, (_, i) => i);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const everyPair = (x, test) => x.every((_, j) => range(j).every((i) => test(i, j)));
const neighbours = (x, test) => x.slice(1).map((value, i) => test(x[i], value));
const count = (x, value) => x.filter((other) => other === value).length;
const distinct = (x) => new Set(x).size;
const sameMultiset = (x, y) => [...x, ...y].every((v) => count(x, v) === count(y, v));
const isClosed = (x, values) => x.every((value) => values.includes(value));
const counted = (x, values, m) => values.every((value, i) => count(x, value) === m[i]);
const bounded = (x, values, low, up) =>
  values.every((value, i) => low[i] <= count(x, value) && count(x, value) <= up[i]);
const TIMES = range(14).map((t) => t - 4);
const running = (o, d, t) => range(o.length).filter((i) => o[i] <= t && t < o[i] + d[i]);
const fits = (o, d, h, limit) =>
  TIMES.every((t) => sum(running(o, d, t).map((i) => h[i])) <= limit);
const apart = (strict) => (o, s) =>
  everyPair(
    o,
    (i, j) =>
      (!strict && [...s[i], ...s[j]].includes(0)) ||
      o[i].some((_, k) => o[i][k] + s[i][k] <= o[j][k] || o[j][k] + s[j][k] <= o[i][k]),
  );
const rows = (...columns) => columns[0].map((_, i) => columns.map((column) => column[i]));
const COMPARE = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function isCircuit(next) {
  const visited = new Set();
  for (let at = 1; at >= 1 && at <= next.length && !visited.has(at); at = next[at - 1]) {
    visited.add(at);
    if (visited.size === next.length) return next[at - 1] === 1;
  }
  return false;
}

function isSubcircuit(next) {
  const moved = range(next.length).filter((i) => next[i] !== i + 1);
  const renumbered = moved.map((i) => moved.indexOf(next[i] - 1) + 1);
  return moved.length === 0 || isCircuit(renumbered);
}

const oneList = ({ any }, n) => [list(any, n)];
const twoLists = ({ any }, n) => [list(any, n), list(any, n)];
const countAndList = ({ any, size }, n) => [fc.oneof(size, any), list(any, n)];
const cardinalities = ({ any, size }, n) => [list(any, n), cover(2), list(size, 2)];
const quotas = ({ any }, n) => [list(any, n), cover(2), list(int(0, 1), 2), list(int(1, 2), 2)];
const intervals = ({ any, size }, n) => [list(any, n), list(size, n)];
const rectangles = ({ any, size }, n) => [any, any, size, size].map((item) => list(item, n));
const boxes = ({ any, size }, n) => [matrix(any, n, 3), matrix(size, n, 3)];
const items = ({ any }, n) => [list(any, n), list(int(0, 3), n)];
const loadOf = (bin, x, w) => sum(w.filter((_, i) => x[i] === bin));
const packed = (comparison) => (limits, x, w) =>
  isClosed(x, [1, 2]) &&
  limits.every((limit, k) => COMPARE[comparison](loadOf(k + 1, x, w), limit));
const ordered = (comparison) => (x) => !neighbours(x, COMPARE[comparison]).includes(false);

/** Every native global as a model calls it: its arguments for a length, and what it means. */
export const GLOBALS: Record<
  string,
  [(terms: Terms, n: number) => unknown[], (...args) => boolean]
> = {
  all_different: [oneList, (x) => distinct(x) === x.length],
  increasing: [oneList, ordered('<=')],
  decreasing: [oneList, ordered('>=')],
  strictly_increasing: [oneList, ordered('<')],
  strictly_decreasing: [oneList, ordered('>')],
  change: [
    (terms, n) => [
      ...countAndList(terms, n),
      fc.constantFrom(...Object.keys(COMPARE)).map(constant),
    ],
    (c, x, comparison) => count(neighbours(x, COMPARE[comparison]), true) === c,
  ],
  permutation: [twoLists, sameMultiset],
  same: [twoLists, sameMultiset],
  lex_different: [twoLists, (x, y) => x.some((value, i) => value !== y[i])],
  atleast_nvalue: [countAndList, (m, x) => distinct(x) >= m],
  atmost_nvalue: [countAndList, (m, x) => distinct(x) <= m],
  nvalue: [countAndList, (m, x) => distinct(x) === m],
  global_cardinality: [cardinalities, counted],
  global_cardinality_closed: [cardinalities, (x, c, m) => isClosed(x, c) && counted(x, c, m)],
  'global_cardinality (low, up)': [quotas, bounded],
  'global_cardinality_closed (low, up)': [
    quotas,
    (x, c, low, up) => isClosed(x, c) && bounded(x, c, low, up),
  ],
  cumulative: [(terms, n) => [...intervals(terms, n), list(terms.size, n), terms.any], fits],
  cumulative_ends: [
    (terms, n) => [...intervals(terms, n), list(terms.any, n), list(terms.size, n), terms.size],
    (o, d, e, h, limit) => e.every((end, i) => end === o[i] + d[i]) && fits(o, d, h, limit),
  ],
  cumulatives: [
    (terms, n) => [
      ...intervals(terms, n),
      list(terms.any, n),
      list(int(1, 2), n),
      list(int(-1, 3), 2),
      fc.boolean().map(constant),
    ],
    (o, d, h, machine, bounds, isUpper) =>
      bounds.every((bound, m) =>
        TIMES.every((t) => {
          const tasks = running(o, d, t).filter((i) => machine[i] === m + 1);
          const load = sum(tasks.map((i) => h[i]));
          return tasks.length === 0 || (isUpper ? load <= bound : load >= bound);
        }),
      ),
  ],
  disjunctive: [intervals, (o, d) => apart(false)(rows(o), rows(d))],
  disjunctive_strict: [intervals, (o, d) => apart(true)(rows(o), rows(d))],
  diffn: [rectangles, (x, y, w, h) => apart(true)(rows(x, y), rows(w, h))],
  diffn_nonstrict: [rectangles, (x, y, w, h) => apart(false)(rows(x, y), rows(w, h))],
  diffn_k: [boxes, apart(true)],
  diffn_nonstrict_k: [boxes, apart(false)],
  circuit: [oneList, isCircuit],
  subcircuit: [oneList, isSubcircuit],
  inverse: [twoLists, (f, g) => f.every((j, i) => g[j - 1] === i + 1)],
  all_different_except_0: [oneList, (x) => everyPair(x, (i, j) => x[i] === 0 || x[i] !== x[j])],
  all_equal: [oneList, (x) => distinct(x) <= 1],
  member: [(terms, n) => [list(terms.any, n + 1), terms.any], (x, y) => x.includes(y)],
  count_eq: [
    (terms, n) => [list(terms.any, n), int(0, 2), terms.any],
    (x, v, c) => count(x, v) === c,
  ],
  value_precede: [
    (terms, n) => [int(0, 1), int(2, 3), list(terms.any, n)],
    (s, t, x) => !x.includes(t) || x.slice(0, x.indexOf(t)).includes(s),
  ],
  lex_less: [
    (terms, n) => [list(terms.any, n + 1), list(terms.any, n + 1)],
    (x, y) => x.some((_, at) => x[at] < y[at] && range(at).every((i) => x[i] === y[i])),
  ],
  bin_packing: [
    (terms, n) => [int(0, 4), ...items(terms, n)],
    (c, x, w) => x.every((bin) => loadOf(bin, x, w) <= c),
  ],
  bin_packing_capa: [(terms, n) => [list(int(0, 4), 2), ...items(terms, n)], packed('<=')],
  bin_packing_load: [(terms, n) => [list(terms.any, 2), ...items(terms, n)], packed('=')],
  table: [
    (terms) => [list(terms.any, 2), matrix(int(0, 2), 4, 2)],
    (x, allowed) => allowed.some((row) => row.every((value, i) => value === x[i])),
  ],
};

const predicateOf = (global: string) => global.split(' ')[0];

export const INCLUDES = [...new Set(Object.keys(GLOBALS).map(predicateOf))]
  .map((name) => `include "${name}.mzn";`)
  .join('\n');

export function callOf(global: string, terms: Terms, length: number): fc.Arbitrary<Piece<boolean>> {
  const [argumentsOf, holds] = GLOBALS[global];
  return fc.tuple(...argumentsOf(terms, length)).map((args) => ({
    text: `${predicateOf(global)}(${args.map(({ text }) => text).join(', ')})`,
    value: (assignment) => holds(...args.map((argument) => argument.value(assignment))),
  }));
}
