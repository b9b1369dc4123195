import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { term, testBuiltin } from '../harness/index.ts';
import { solutionSet, solveWithJudge, solveWithReify } from '../support/models.ts';

const POSTED = `include "globals.mzn";
  array[0..3] of var 0..5: f; array[2..5] of var -1..3: g; array[1..3] of var bool: p; var 0..4: n;
  constraint inverse(f, g);
  constraint regular(f, 2, 5, [| 1, 1, 2, 1, 1 | 2, 2, 2, 0, 2 |], 1, {2});
  constraint table([f[0], g[2]], [| 4, 1 | 4, 2 | 5, 3 | 2, 0 | 9, 9 |]);
  constraint table(p, [| true, false, true | false, false, true | true, true, false |]);
  constraint lex_less([g[3], g[4]], [f[1], f[2], f[3]]) /\\ lex_lesseq([p[1], p[2]], [p[3], p[1]]);
  constraint count([f[0], f[1], g[2], g[3]], 2, n) /\\ count(g, n, 1);`;

it('posts table, regular, inverse, lex_less and count natively, with the solutions of Gecode', async () => {
  const ours = await solveWithReify(POSTED);
  expect(ours.model.constraints.map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      'fzn_table_int_rows',
      'fzn_regular_dfa',
      'fzn_inverse_from',
      'reify_count',
      'fzn_lex_less_int',
    ]),
  );
  expect(ours.solutions.length).toBeGreaterThan(3);
  expect(solutionSet(ours)).toEqual(solutionSet(await solveWithJudge(POSTED)));
});

it.each([false, true])('still reifies them (half reification: %s)', async (halfReify) => {
  const constraints = {
    'table(x ++ x, [| 1, 2, 3, 1, 2, 3 | 0, 0, 1, 0, 0, 1 |])': (x) =>
      ['123', '001'].includes(x.join('')),
    'table([x[1] > 1, x[2] > 1], [| true, false |])': (x) => x[0] > 1 && x[1] <= 1,
    'regular(x, 2, 2, [| 1, 2 | 0, 2 |], 1, {2})': (x) => /^1*2+$/.test(x.join('')),
    'inverse(x, x)': (x) => x.every((j, i) => x[j - 1] === i + 1),
    'lex_less(x, [2, 1, 2])': (x) => x.join('') < '212',
    'count(x, 1, 2)': (x) => x.filter((value) => value === 1).length === 2,
  };
  const connective = halfReify ? '->' : '<->';
  const { solutions } = await solveWithReify(
    `include "globals.mzn"; array[1..3] of var 0..3: x; array[0..5] of var bool: b;
     ${Object.keys(constraints)
       .map((c, i) => `constraint b[${i}] ${connective} ${c};`)
       .join('\n')}`,
    { settings: { halfReify } },
  );
  const truths = (x) => Object.values(constraints).map((holds) => holds(x));
  const agrees = ({ x, b }) =>
    truths(x).every((truth, i) => truth === b[i] || (halfReify && truth));
  expect(solutions.filter((solution) => !agrees(solution))).toEqual([]);
  const tuples = Array.from({ length: 64 }, (_, i) => [i >> 4, (i >> 2) & 3, i & 3]);
  const choices = (x) => (halfReify ? 2 ** truths(x).filter(Boolean).length : 1);
  expect(solutions).toHaveLength(tuples.reduce((count, x) => count + choices(x), 0));
});

/** Each call has a solution planted: without one, any atom at all is needless. */
describe('reasons are tight', () => {
  const test = (name, instances, holds, more = {}) =>
    testBuiltin({ name, instances, holds, runs: 100, ...more });
  const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
  const pick = (min, max) => fc.noBias(fc.integer({ min, max }));
  /** Variables within `min..max` that can take these values. */
  const around = (solution, min, max) =>
    list(fc.oneof(term({ min, max }), fc.constant(null)), solution.length).map((sketches) =>
      sketches.map((sketch, i) => {
        const all = Array.from({ length: max - min + 1 }, (_, offset) => min + offset);
        const values = sketch === null ? all : (sketch.values ?? []);
        return { values: all.filter((value) => value === solution[i] || values.includes(value)) };
      }),
    );
  const orders = pick(3, 5).chain((count) =>
    fc.shuffledSubarray([1, 2, 3, 4, 5].slice(0, count), { minLength: count }),
  );

  const tables = fc
    .tuple(pick(2, 4), pick(2, 14))
    .chain(([arity, count]) => list(list(pick(0, 3), arity), count))
    .chain((rows) => around(rows[0], 0, 3).map((x) => [x, rows.flat()]));
  test('reify_table', tables, ([x, cells]) =>
    cells.some((_, at) => at % x.length === 0 && x.every((value, i) => cells[at + i] === value)),
  );

  const endOf = (word, d) => word.reduce((state, symbol) => state && d[3 * state + symbol - 4], 1);
  const automata = fc
    .tuple(
      pick(2, 5).chain((length) => list(pick(1, 3), length)),
      list(pick(0, 4), 12),
    )
    .filter(([word, d]) => endOf(word, d) > 0)
    .chain(([word, d]) => {
      const end = endOf(word, d);
      return around(word, 1, 3).map((x) => [x, 4, 3, d, 1, { ranges: [[end, end]] }]);
    });
  test('reify_regular', automata, ([x, , , d, , [[end]]]) => endOf(x, d) === end);

  const inverses = orders
    .filter((f) => f.length < 5)
    .chain((f) => {
      const g = f.map((_, j) => f.indexOf(j + 1) + 1);
      return fc.tuple(
        around(f, 1, f.length),
        fc.constant(1),
        around(g, 1, f.length),
        fc.constant(1),
      );
    });
  const invert = ([f, , g]) => f.every((j, i) => g[j - 1] === i + 1);
  test('reify_inverse', inverses, invert, { space: 70_000, runs: 30 });

  const tours = orders.chain((order) => {
    const tour = order.slice(1);
    const next = order.map((_, i) =>
      tour.includes(i + 1) ? tour[(tour.indexOf(i + 1) + 1) % tour.length] : i + 1,
    );
    return around(next, 1, order.length).map((x) => [x, 1]);
  });
  const isSubcircuit = ([x]) => {
    const visited = x.flatMap((next, i) => (next === i + 1 ? [] : i + 1));
    const tour = [];
    for (let node = visited[0]; tour.length < visited.length;) tour.push((node = x[node - 1]));
    return tour.at(-1) === visited[0] && visited.every((node) => tour.includes(node));
  };
  test('reify_subcircuit', tours, isSubcircuit, { space: 3200 });

  const words = list(pick(0, 2), 6)
    .filter((digits) => digits.slice(0, 3).join('') < digits.slice(3).join(''))
    .chain((digits) => around(digits, 0, 2))
    .map((both) => [both.slice(0, 3), both.slice(3)]);
  test('fzn_lex_less_int', words, ([x, y]) => x.join('') < y.join(''));
  test('fzn_lex_lesseq_int', words, ([x, y]) => x.join('') <= y.join(''));

  const ones = (x) => x.filter((value) => value === 1).length;
  const counts = list(pick(0, 2), 4).chain((x) =>
    fc.tuple(
      around(x, 0, 2),
      fc.constant(1),
      around([ones(x)], 0, 4).map(([total]) => total),
    ),
  );
  test('reify_count', counts, ([x, , total]) => ones(x) === total);
});
