import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILTINS } from '../../solver-worker/constraints/builtins/index.ts';
import { rangesOf } from '../../solver-worker/engine/ranges.ts';
import {
  bool,
  bools,
  columns,
  integerSet,
  listOf,
  term,
  terms,
  testBuiltin,
} from '../harness/index.ts';

const tested = new Set<string>();
const int = term({ min: -3, max: 4, size: 5 });
const wide = term({ min: -9, max: 9, size: 12 });
const small = fc.integer({ min: -4, max: 4 });

function test(name, instances, holds, posting, more = {}) {
  tested.add(name);
  testBuiltin({ name, instances, holds, claims: { posting }, runs: 50, ...more });
}

function testReified(name, halfName, instances, holds, posting) {
  const withB = fc.tuple(instances, bool()).map(([args, b]) => [...args, b]);
  test(name, withB, (args) => holds(args) === (args.at(-1) === 1), posting, { runs: 35 });
  test(halfName, withB, (args) => holds(args) || args.at(-1) === 0, posting, { runs: 50 });
}

function testRelation(name, instances, holds, posting, reifiedPosting = posting) {
  test(name, instances, holds, posting);
  testReified(`${name}_reif`, `${name}_imp`, instances, holds, reifiedPosting);
}

const clause = ([positive, negative]) => positive.includes(1) || negative.includes(0);
const dot = (as, xs) => as.reduce((sum, a, i) => sum + a * xs[i], 0);
const sums = (coefficient, variable, bound, maxLength = 4) =>
  fc.tuple(columns([coefficient, variable], { maxLength }), bound).map(([[a, x], c]) => [a, x, c]);

describe('comparisons', () => {
  for (const [type, operand] of Object.entries({ int, bool: bool() })) {
    const pair = fc.tuple(operand, operand);
    testRelation(`${type}_eq`, pair, ([x, y]) => x === y, 'domain');
    testRelation(`${type}_le`, pair, ([x, y]) => x <= y, 'domain');
    testRelation(`${type}_lt`, pair, ([x, y]) => x < y, 'domain');
    testRelation(type === 'int' ? 'int_ne' : 'bool_not', pair, ([x, y]) => x !== y, 'domain');
  }
  const member = ([x, ranges]) => ranges.some(([min, max]) => min <= x && x <= max);
  testRelation('set_in', fc.tuple(int, integerSet(-2, 3)), member, 'domain');
  test('bool2int', fc.tuple(bool(), int), ([b, x]) => b === x, 'domain');
});

describe('sums', () => {
  const linear = sums(small, int, small);
  const equals = ([a, x, c]) => dot(a, x) === c;
  const atMost = ([a, x, c]) => dot(a, x) <= c;
  testRelation('int_lin_le', linear, atMost, 'domain');
  testRelation('int_lin_eq', linear, equals, 'sound');
  testRelation('int_lin_ne', linear, (args) => !equals(args), 'domain', 'sound');
  testRelation('bool_lin_le', sums(small, bool(), small), atMost, 'domain');
  testRelation('bool_lin_eq', sums(small, bool(), int), equals, 'sound');
  test('int_plus', fc.tuple(int, int, int), ([x, y, z]) => x + y === z, 'bounds');

  const few = term({ min: -2, max: 2, size: 2 });
  const gappy = fc.oneof(fc.tuple(few, wide, wide), fc.tuple(wide, few, wide));
  test('int_plus over holes', gappy, ([x, y, z]) => x + y === z, 'bounds', {
    predicate: 'int_plus',
  });

  const units = fc.constantFrom(-1, 1);
  test('unit int_lin_eq', sums(units, int, small), equals, 'bounds', {
    predicate: 'int_lin_eq',
  });
  test('int_lin_eq :: domain', sums(small, int, small, 3), equals, 'domain', {
    predicate: 'int_lin_eq',
    annotations: ['domain'],
  });
  const offsets = fc
    .tuple(wide, wide, small, bool())
    .map(([x, y, c, b]) => [[1, -1], [x, y], c, b]);
  test('offsets', offsets, (args) => equals(args) === (args[3] === 1), 'domain', {
    predicate: 'int_lin_eq_reif',
  });
});

describe('long sums and clauses', () => {
  /** Mostly fixed variables, which unlike constants stay in the sum. */
  const padded = (a, x) => [
    [...a, ...new Array(20).fill(1)],
    [...x, ...Array.from({ length: 20 }, (_, i) => ({ values: [i % 2 === 0 ? 1 : -1] }))],
  ];
  const instances = fc
    .tuple(sums(small, int, small), bool())
    .map(([[a, x, c], b]) => [...padded(a, x), c, b]);
  test('long <=', instances, ([a, x, c, b]) => dot(a, x) <= c === (b === 1), 'domain', {
    predicate: 'int_lin_le_reif',
  });
  test('long =', instances, ([a, x, c, b]) => (dot(a, x) === c) === (b === 1), 'sound', {
    predicate: 'int_lin_eq_reif',
  });
  const literals = bools({ minLength: 3, maxLength: 4, constants: false });
  test('watched clause', fc.tuple(literals, literals), clause, 'domain', {
    predicate: 'bool_clause',
  });
});

describe('sums past 2^53', () => {
  const huge = fc.tuple(fc.constantFrom(-1, 0, 1), small).map(([a, b]) => a * 2 ** 50 + b);
  const instances = fc
    .tuple(sums(huge, term({ min: -9, max: 9 }), huge, 3), bool())
    .map(([args, b]) => [...args, b]);
  const excess = ([a, x, c]) =>
    a.reduce((sum, _, i) => sum + BigInt(a[i]) * BigInt(x[i]), -BigInt(c));
  test('wide <=', instances, (args) => excess(args) <= 0n === (args[3] === 1), 'domain', {
    predicate: 'int_lin_le_reif',
  });
  test('wide =', instances, (args) => (excess(args) === 0n) === (args[3] === 1), 'sound', {
    predicate: 'int_lin_eq_reif',
    // Most of these have no solution, by a divisibility that is searched for only in exact doubles.
    droppable: 0.8,
  });
});

describe('connectives', () => {
  const pair = fc.tuple(bool(), bool());
  const list = fc.tuple(bools());
  const odd = ([xs]) => xs.filter(Boolean).length % 2 === 1;
  testRelation('bool_clause', fc.tuple(bools(), bools()), clause, 'domain');
  testRelation('array_bool_xor', list, odd, 'domain');
  testRelation('bool_xor', pair, ([x, y]) => x !== y, 'domain');
  test(
    'ternary bool_xor',
    fc.tuple(bool(), bool(), bool()),
    ([x, y, r]) => (x ^ y) === r,
    'domain',
    {
      predicate: 'bool_xor',
    },
  );
  testReified('bool_and', 'bool_and_imp', pair, ([x, y]) => x + y === 2, 'domain');
  testReified('bool_or', 'bool_or_imp', pair, ([x, y]) => x + y > 0, 'domain');
  testReified('array_bool_and', 'array_bool_and_imp', list, ([xs]) => !xs.includes(0), 'domain');
  testReified('array_bool_or', 'array_bool_or_imp', list, ([xs]) => xs.includes(1), 'domain');
});

describe('arithmetic', () => {
  const power = ([x, y, z]) => (y >= 0 ? x ** y === z : x !== 0 && Math.trunc(1 / x ** -y) === z);
  const whole = (min, max) => term({ min, max, size: 12, holes: false });
  const [narrow, broad] = [whole(-3, 4), whole(-9, 9)];
  for (const [name, holds, holed, unbroken] of [
    ['int_times', ([x, y, z]) => x * y === z, [wide, int, wide], [broad, narrow, broad]],
    [
      'int_div',
      ([x, y, z]) => y !== 0 && Math.trunc(x / y) === z,
      [wide, int, wide],
      [broad, narrow, broad],
    ],
    ['int_mod', ([x, y, z]) => x % y === z, [wide, int, int], [broad, narrow, narrow]],
    ['int_pow', power, [int, int, wide], [narrow, narrow, broad]],
    ['int_pow_fixed', power, [int, small, wide], [narrow, small, broad]],
  ]) {
    test(name, fc.tuple(...holed), holds, 'sound', {
      runs: 70,
    });
    test(`${name} without holes`, fc.tuple(...unbroken), holds, 'sound', { predicate: name });
  }
  test('int_abs', fc.tuple(wide, wide), ([x, z]) => Math.abs(x) === z, 'domain');
  test('int_max', fc.tuple(int, int, int), ([x, y, z]) => Math.max(x, y) === z, 'bounds');
  test('int_min', fc.tuple(int, int, int), ([x, y, z]) => Math.min(x, y) === z, 'bounds');
  const extremum = fc.tuple(term(), terms({ minLength: 1 }));
  test('array_int_maximum', extremum, ([m, xs]) => Math.max(...xs) === m, 'bounds');
  test('array_int_minimum', extremum, ([m, xs]) => Math.min(...xs) === m, 'bounds');
});

describe('element', () => {
  const index = term({ min: 0, max: 5, size: 5 });
  const picks = ([i, entries, result]) => entries[i - 1] === result;
  const bits = listOf(fc.constantFrom(0, 1));
  test('array_int_element', fc.tuple(index, listOf(small, { maxLength: 5 }), int), picks, 'domain');
  test('array_bool_element', fc.tuple(index, bits, bool()), picks, 'domain');
  test('array_var_int_element', fc.tuple(index, terms(), term()), picks, 'domain');
  test('array_var_bool_element', fc.tuple(index, bools(), bool()), picks, 'domain');
  test('array_var_int_element_nonshifted', fc.tuple(index, terms(), term()), picks, 'domain');
  test('array_var_bool_element_nonshifted', fc.tuple(index, bools(), bool()), picks, 'domain');
  const overWords = fc.subarray([-40, -9, 0, 23, 24, 70], { minLength: 1, maxLength: 3 });
  const wordy = overWords.map((values) => ({ values }));
  const wordyArguments = fc.tuple(index, listOf(wordy, { maxLength: 3 }), wordy);
  test('element over several words', wordyArguments, picks, 'domain', {
    predicate: 'array_var_int_element',
  });
  const spread = fc.constantFrom({ values: [-3000, 0] }, { values: [0, 1, 5000] }, 7, 5000);
  const wideResult = fc.constant({ values: [-3000, 1, 7, 5000] });
  test('wide element', fc.tuple(index, listOf(spread), wideResult), picks, 'sound', {
    predicate: 'array_var_int_element',
  });
});

describe('globals that are only posted', () => {
  const more = { runs: 100 };
  const digit = fc.noBias(fc.integer({ min: -1, max: 3 }));
  const tables = fc
    .tuple(terms({ minLength: 1 }), fc.array(digit, { maxLength: 280, size: 'max' }), fc.nat(70))
    .map(([x, cells, rows]) => [
      x,
      cells.slice(0, Math.min(rows, Math.floor(cells.length / x.length)) * x.length),
    ]);
  const listed = ([x, cells]) =>
    cells.some((_, at) => at % x.length === 0 && x.every((value, i) => cells[at + i] === value));
  test('reify_table', tables, listed, 'domain', more);

  /** Three states, numbered across a word's edge when `offset` is 30. Most calls have solutions. */
  const automata = fc
    .tuple(
      fc.oneof(
        { arbitrary: terms({ min: 1, max: 3, minLength: 2, maxLength: 5 }), weight: 4 },
        { arbitrary: terms({ min: 0, max: 4, minLength: 1, maxLength: 5 }), weight: 1 },
      ),
      fc.array(fc.noBias(fc.constantFrom(0, 1, 1, 2, 2, 3, 3)), { minLength: 9, maxLength: 9 }),
      fc.noBias(fc.constantFrom([1], [2], [3], [1, 2], [1, 3], [2, 3], [1, 2, 3])),
      fc.constantFrom(0, 30),
    )
    .map(([x, d, accepting, offset]) => [
      x,
      offset + 3,
      3,
      [...new Array(3 * offset).fill(0), ...d.map((state) => state && state + offset)],
      offset + 1,
      { ranges: rangesOf(accepting.map((state) => state + offset)) },
    ]);
  const accepts = ([x, , symbols, d, start, accepting]) => {
    const end = x.reduce(
      (q, s) => (q > 0 && s >= 1 && s <= symbols ? d[(q - 1) * symbols + s - 1] : 0),
      start,
    );
    return accepting.some(([min, max]) => min <= end && end <= max);
  };
  test('reify_regular', automata, accepts, 'domain', { ...more, droppable: 0.02 });

  const pairs = columns([term({ min: 0, max: 3 }), term({ min: -1, max: 2 })], { maxLength: 3 });
  const inverses = pairs.map(([f, g]) => [f, 0, g, 1]);
  const invert = ([f, , g]) => f.every((j, i) => g[j - 1] === i);
  test('reify_inverse', inverses, invert, 'domain', more);

  const words = fc.tuple(terms({ min: 0, max: 2, size: 2 }), terms({ min: 0, max: 2, size: 2 }));
  test('fzn_lex_less_int', words, ([x, y]) => x.join('') < y.join(''), 'domain', more);
  test('fzn_lex_lesseq_int', words, ([x, y]) => x.join('') <= y.join(''), 'domain', more);

  const counts = fc.tuple(terms({ min: 0, max: 2 }), fc.nat(2), term({ holes: false }));
  const counted = ([x, value, total]) => x.filter((v) => v === value).length === total;
  test('reify_count', counts, counted, 'domain', more);
  test('reify_count with holes', fc.tuple(bools(), fc.nat(1), term()), counted, 'sound', {
    predicate: 'reify_count',
  });
});

it('tests every builtin', () => {
  expect([...BUILTINS.keys()].filter((name) => !tested.has(name))).toEqual([]);
});
