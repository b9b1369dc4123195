import { expect, it } from 'vitest';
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
