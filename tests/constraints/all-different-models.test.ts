import { expect, it } from 'vitest';
import { origins } from '../../solver-worker/debugging/why.ts';
import { named, sessionOf } from '../session/runs.ts';
import { compileModel, solutionSet, solveWithJudge, solveWithReify } from '../support/models.ts';

it('a reified all_different keeps its consistency annotation', async () => {
  const { model } = await compileModel(`include "globals.mzn";
    array[1..2, 1..3] of var 1..3: x; var bool: B;
    constraint B <-> all_different(x[1, ..])::bounds;
    constraint B \\/ alldifferent(x[2, ..])::value_propagation;`);
  const annotations = model.constraints
    .filter(({ name }) => name === 'fzn_all_different_int_reif')
    .flatMap((constraint) => constraint.annotations.map(({ name }) => name));
  expect(annotations).toEqual(expect.arrayContaining(['bounds', 'value_propagation']));
});

it('the other forms of all_different agree with Gecode', async () => {
  const text = `include "globals.mzn";
    enum Colour = {Red, Green};
    array[1..2] of var Colour: c; array[1..2] of var opt Colour: o; array[1..2] of var set of 1..1: s;
    var bool: B;
    constraint B <-> all_different(c, {Red});
    constraint alldifferent(o) /\\ all_different(s);`;
  const ours = await solveWithReify(text);
  expect(ours.solutions).toHaveLength(4 * 7 * 2);
  expect(solutionSet(ours)).toEqual(solutionSet(await solveWithJudge(text, { all: true })));
});

const SUDOKU = `include "all_different.mzn";
  array[1..9, 1..9] of int: g = [|
    8,0,0,0,0,0,0,0,0 | 0,0,3,6,0,0,0,0,0 | 0,7,0,0,9,0,2,0,0 |
    0,5,0,0,0,7,0,0,0 | 0,0,0,0,4,5,7,0,0 | 0,0,0,1,0,0,0,3,0 |
    0,0,1,0,0,0,0,6,8 | 0,0,8,5,0,0,0,1,0 | 0,9,0,0,0,0,4,0,0 |];
  array[1..9, 1..9] of var 1..9: x;
  constraint forall(i, j in 1..9 where g[i, j] > 0)(x[i, j] = g[i, j]);
  constraint forall(i in 1..9)(all_different(x[i, ..]));
  constraint forall(j in 1..9)(all_different(x[.., j]));
  constraint forall(a, b in 0..2)(all_different([x[3 * a + i, 3 * b + j] | i, j in 1..3]));
  solve :: int_search(array1d(x), first_fail, indomain_min) satisfy;`;

it('blames one decision of four for a pruning in a sudoku', async () => {
  const session = await sessionOf(SUDOKU);
  expect(session.steps(1, 393).at(-1)).toMatchObject({
    depth: 4,
    event: { variable: named(session, 'x[3,9]'), removed: [[4, 4]] },
  });
  const { steps, complete } = origins(session, 393, Infinity);
  expect(complete).toBe(true);
  expect(steps.map(({ event }) => event)).toMatchObject([
    { type: 'decision', variable: named(session, 'x[3,3]'), relation: '=', value: 4 },
  ]);
});
