import { expect, it } from 'vitest';
import { compileModel, solveWithReify } from '../support/models.ts';

const HALF = { halfReify: true };
const model = (constraint) => `include "all_different.mzn";
array[1..3] of var 1..3: x; var bool: p; var bool: q; var bool: w;
constraint w -> ${constraint.replace('C', '(all_different(x) \\/ q)')};`;

/** How many assignments satisfy `w -> holds(C, p, x[1])`, with C and p as 0 or 1. */
function countSolutions(holds) {
  let count = 0;
  for (let code = 0; code < 27 * 8; code++) {
    const [p, q, w] = [code & 1, (code >> 1) & 1, (code >> 2) & 1];
    const x = [1, 3, 9].map((place) => 1 + (Math.floor((code >> 3) / place) % 3));
    if (w === 0 || holds(new Set(x).size === 3 ? 1 : q, p, x[0])) count++;
  }
  return count;
}

it.each([
  ['sum([C, p]) <= 1', (c, p) => c + p <= 1],
  ['sum([C, p]) = 1', (c, p) => c + p === 1],
  ['max([C, p]) + x[1] <= 1', (c, p, first) => Math.max(c, p) + first <= 1],
  ['product([C, p]) <= 0', (c, p) => c * p <= 0],
])('half reification invents no solution of w -> %s', async (constraint, holds) => {
  const { solutions } = await solveWithReify(model(constraint), { settings: HALF });
  expect(solutions).toHaveLength(countSolutions(holds));
});

it('a count that can only gain from its constraints stays half-reified', async () => {
  const { program, diagnostics } = await compileModel(model('sum([C, p]) + x[1] >= 3'), HALF);
  expect(program.flatZinc).toContain('fzn_all_different_int_imp');
  expect(diagnostics).toEqual([]);
});
