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

const withPredicate = (body, first) => `include "lex_less.mzn";
predicate p(array[int] of var bool: a, var int: i, var bool: y) = ${body};
array[1..2] of var 0..1: x; var 1..2: i; var bool: y; var bool: b; var bool: u; var bool: v;
constraint (u <-> x[1] > 0) /\\ (v <-> x[2] > 0);
constraint b -> p([${first}, v], i, y);`;

it.each([
  ['y = a[i]', 'x[1] + x[2] > 0', (a, i, y) => y === a[i]],
  ['not a[i]', 'u \\/ v', (a, i) => !a[i]],
  ['exists(a) = y', 'x[1] + x[2] > 0', (a, _, y) => a.includes(true) === y],
  ['lex_less(a, [y, y])', 'x[1] + x[2] > 0', (a, _, y) => y && a.includes(false)],
  ['iffall(a)', 'x[1] + x[2] > 0', (a) => a[0] === a[1]],
])('nor of a predicate that says %s of [%s, v]', async (body, first, holds) => {
  const { solutions } = await solveWithReify(withPredicate(body, first), { settings: HALF });
  const allowed = Array.from({ length: 16 }, (_, code) => code).filter((code) =>
    holds([(code & 3) > 0, (code & 2) > 0], (code >> 2) & 1, code >= 8),
  );
  expect(solutions).toHaveLength(16 + allowed.length);
});

it.each(['a[i]', 'exists(a) /\\ y'])('one that says %s stays half-reified', async (body) => {
  const { program, diagnostics } = await compileModel(withPredicate(body, 'x[1] + x[2] > 0'), HALF);
  expect(program.flatZinc).toContain('int_lin_le_imp');
  expect(diagnostics).toEqual([]);
});
