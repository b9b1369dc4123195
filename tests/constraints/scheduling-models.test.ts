import { describe, expect, it } from 'vitest';
import { compileModel, solutionSet, solveWithJudge, solveWithReify } from '../support/models.ts';

const HEADER = `include "globals.mzn"; include "cumulative_ends.mzn";`;

/** Each native predicate, with a call of it on the array `x`. */
const FORMS = {
  fzn_cumulative: 'cumulative(x, [1, 1, 1], [1, 1, 1], 1)',
  fzn_cumulative_ends: 'cumulative_ends(x[1..2], [1, 1], [x[2], x[3]], [1, 2], 2)',
  fzn_cumulatives: 'cumulatives(x, [2, 1, 2], [2, -1, 1], [1, 1, 1], upper_bound: [1])',
  fzn_disjunctive: 'disjunctive(x, [1, 1, 1])',
  fzn_disjunctive_strict: 'disjunctive_strict(x, [2, 0, 1])',
  fzn_diffn: 'diffn(x, [0, 1, 0], [1, 2, 1], [2, 1, 1])',
  fzn_diffn_nonstrict: 'diffn_nonstrict(x, [0, 0, 0], [2, 0, 1], [1, 1, 1])',
  fzn_diffn_k_rows: 'diffn_k([| x[1], x[2], 0 | x[3], 2, 0 |], [| 2, 1, 1 | 1, 1, 1 |])',
  fzn_diffn_nonstrict_k_rows: 'diffn_nonstrict_k([| x[1] | x[2] | x[3] |], [| 2 | 0 | 1 |])',
  fzn_circuit_from: 'circuit(x)',
};

/** Every form in one context, each on variables of its own. */
function inContext(context: (call: string, b: string) => string): string {
  const items = Object.values(FORMS).map(
    (call, i) => `array[1..3] of var 1..3: x${i}; var bool: b${i};
      constraint ${context(call.replace(/\bx\b/g, `x${i}`), `b${i}`)};`,
  );
  return [HEADER, ...items].join('\n');
}

const namesIn = ({ constraints }) =>
  constraints.map(({ name }) => name).filter((name) => name.startsWith('fzn_'));

describe('each form reaches the engine as one native constraint', () => {
  it.each([
    ['posted', (c) => c, {}, ''],
    ['equivalent to B', (c, b) => `${b} <-> ${c}`, {}, '_reif'],
    ['negated', (c) => `not ${c}`, {}, '_reif'],
    ['implying B', (c, b) => `${c} -> ${b}`, {}, '_reif'],
    ['implied by B', (c, b) => `${b} -> ${c}`, {}, '_reif'],
    ['half reified', (c, b) => `${b} -> ${c}`, { halfReify: true }, '_imp'],
  ])('%s', async (_, context, settings, suffix) => {
    const { model } = await compileModel(inContext(context), settings, 'solve');
    expect(namesIn(model).sort()).toEqual(
      Object.keys(FORMS)
        .map((name) => name + suffix)
        .sort(),
    );
    expect(model.constraints.length).toBeLessThanOrEqual(2 * Object.keys(FORMS).length);
  });
});

it('gives every form the truth value that its decomposition has', async () => {
  const model = `${HEADER} array[1..3] of var 0..3: x;
    array[1..${Object.keys(FORMS).length}] of var bool: b;
    ${Object.values(FORMS)
      .map((call, i) => `constraint b[${i + 1}] <-> ${call};`)
      .join('\n')}`;
  const decomposed = await solveWithReify(model, { settings: { strategy: 'decomposition' } });
  expect(decomposed.solutions).toHaveLength(4 ** 3);
  expect(namesIn(decomposed.model)).toEqual([]);
  for (const strategy of ['paper', 'strong'] as const) {
    const native = await solveWithReify(model, { settings: { strategy } });
    expect(solutionSet(native)).toEqual(solutionSet(decomposed));
  }
});

it.each([
  'cumulative(x, [y[1], 2, 1], [1, y[2], 2], y[3] + 1)',
  'diffn(x, [y[1], 1, 0], [1, y[2], 1], [2, 1, y[3]])',
])('lists the solutions of "not %s" without a failure', async (call) => {
  const answer = await solveWithReify(`${HEADER}
    array[1..3] of var {0, 1, 4}: x; array[1..3] of var 0..2: y; constraint not ${call};`);
  expect(answer.solutions.length).toBeGreaterThan(50);
  expect(answer.failures).toBe(0);
});

it('keeps the standard forms working: optional tasks, enums, offsets and negative durations', async () => {
  const model = `include "globals.mzn";
    enum Job = {Cut, Weld, Paint}; array[Job] of int: long = [2, 1, 1];
    array[Job] of var opt 0..1: s; array[Job] of var Job: next; array[-1..0] of var -1..1: d;
    var bool: b; var bool: c;
    constraint cumulative(s, long, array1d(Job, [1, 2, 1]), 2);
    constraint b <-> cumulative(s, long, long, 2);
    constraint circuit(next) /\\ (b \\/ disjunctive(s, array1d(Job, [1, 0, 1])));
    constraint c <-> disjunctive(array1d(-1..0, [0, 0]), d);`;
  expect(solutionSet(await solveWithReify(model))).toEqual(
    solutionSet(await solveWithJudge(model)),
  );
});

it('numbers the nodes of a circuit by its index set', async () => {
  const { solutions } = await solveWithReify(`include "circuit.mzn";
    array[-1..1] of var -1..2: x; var bool: b; constraint b <-> circuit(x);`);
  expect(
    solutions
      .filter(({ b }) => b)
      .map(({ x }) => String(x))
      .sort(),
  ).toEqual(['0,1,-1', '1,-1,0']);
});
