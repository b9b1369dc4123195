import { expect, it } from 'vitest';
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
      'reify_table',
      'reify_regular',
      'reify_inverse',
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
