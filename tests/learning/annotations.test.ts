import { describe, expect, it } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { postModel } from '../../solver-worker/flatzinc/post.ts';
import { createSearch } from '../../solver-worker/learning/learning-search.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { compileModel, solveWithReify } from '../support/models.ts';
import { tuplesOf } from '../support/tuples.ts';

const WAYS = [{ learning: 'off' }, { learning: 'on' }, { learning: 'on', freeSearch: true }];

/** Of the model's annotations, only its branching and the one named stay. */
function searchWith(annotation: string, model, way) {
  const isKept = ({ name }) => name === annotation || name === 'int_search';
  const solve = { ...model.solve, annotations: model.solve.annotations.filter(isKept) };
  const settings = { ...DEFAULT_SETTINGS, ...way };
  const engine = new Engine();
  const posted = postModel({ ...model, solve }, engine, settings);
  return { engine, posted, search: createSearch(engine, posted, settings) };
}

describe('restarts', async () => {
  const { model } = await compileModel(
    `array[1..7] of var 1..6: hole;
    constraint forall(i, j in 1..7 where i < j)(hole[i] != hole[j]);
    solve :: int_search(hole, input_order, indomain_min) :: restart_none :: restart_constant(4)
      :: restart_linear(3) :: restart_geometric(2.0, 5) :: restart_luby(4) satisfy;`,
    {},
    'solve',
  );

  /** The failures of each run but the last. */
  function runsUnder(annotation: string, way) {
    const { search } = searchWith(annotation, model, way);
    const ends = [0];
    while (search.advance(1) !== 'done')
      if (search.restarts === ends.length) ends.push(search.failures);
    expect(search.outcome).toBe('unsatisfiable');
    return ends.slice(1).map((end, i) => end - ends[i]);
  }

  it.each([
    ['restart_constant', [4, 4, 4, 4, 4]],
    ['restart_linear', [3, 6, 9, 12, 15]],
    ['restart_geometric', [5, 10, 20, 40]],
    ['restart_luby', [4, 4, 8, 4, 4, 8, 16]],
  ])('follow %s, and still prove that there is no solution', (annotation, limits) => {
    const [plain, ...learning] = WAYS.map((way) => runsUnder(annotation, way));
    // A run ends at the failure that passes its limit.
    expect(plain.slice(0, limits.length)).toEqual(limits.map((limit) => limit + 1));
    // With learning it ends at the next decision, and one failure can lead straight to another.
    for (const runs of learning) {
      const excess = limits.map((limit, i) => runs[i] - limit);
      expect(Math.min(...excess)).toBeGreaterThanOrEqual(0);
      expect(Math.max(...excess)).toBeLessThan(5);
    }
  });

  it.each(WAYS)('are forbidden by restart_none: %o', (way) => {
    expect(runsUnder('restart_none', way)).toEqual([]);
  });
});

it('starts from warm values of every type, and skips those that cannot be had', async () => {
  const { solutions, status } = await solveWithReify(`enum Colour = {Red, Green, Blue};
    array[1..3] of var 1..2: x; var bool: b; var set of 1..2: s; var Colour: c; var 1..2: y;
    constraint x[1] != x[2];
    solve :: seq_search([
      warm_start_array([warm_start([1] ++ x, [1, 2, 2, <>]), warm_start([b], [true])]),
      int_search(x, input_order, indomain_min)
    ]) :: warm_start([s], [{2}]) :: warm_start([c], [Blue]) :: warm_start([y], [7]) satisfy;`);
  expect(solutions[0]).toEqual({ x: [2, 1, 1], b: true, s: { set: [2] }, c: { e: 'Blue' }, y: 1 });
  expect(status).toBe('complete');
  expect(solutions).toHaveLength(4 * 2 * 4 * 3 * 2);
});

describe('relax_and_reconstruct', async () => {
  const weights = [12, 7, 11, 8, 9, 13, 6, 10, 14, 5];
  const profits = [24, 13, 23, 15, 16, 27, 11, 21, 26, 8];
  const total = (amounts, take) => amounts.reduce((sum, amount, i) => sum + amount * take[i], 0);
  const packings = tuplesOf(weights.map(() => [0, 1])).filter((take) => total(weights, take) <= 47);
  const optimum = Math.max(...packings.map((take) => total(profits, take)));
  const { model } = await compileModel(
    `array[1..10] of var 0..1: take;
    constraint sum(i in 1..10)([${weights}][i] * take[i]) <= 47;
    solve :: int_search(take, input_order, indomain_min) :: relax_and_reconstruct(take, 80)
      maximize sum(i in 1..10)([${profits}][i] * take[i]);`,
    {},
    'solve',
  );
  const keeping = (percent) => {
    const annotations = model.solve.annotations.map((one) =>
      one.name === 'relax_and_reconstruct' ? { ...one, args: [one.args[0], percent] } : one,
    );
    return { ...model, solve: { ...model.solve, annotations } };
  };

  it.each(WAYS)('claims only the true optimum, whatever share is kept: %o', (way) => {
    for (const percent of [0, 80, 100]) {
      const { search } = searchWith('relax_and_reconstruct', keeping(percent), way);
      while (search.advance() === 'solution');
      expect(search).toMatchObject({ outcome: 'optimal', best: optimum });
      expect(search.restarts).toBeGreaterThanOrEqual(search.solutions - 1);
    }
  });

  it('opens each run with values of the best solution', () => {
    const { engine, posted, search } = searchWith('relax_and_reconstruct', model, WAYS[0]);
    const { variables, percentKept } = posted.relaxation;
    expect([variables.length, percentKept]).toEqual([10, 80]);
    const openings = [];
    let best = [];
    search.onDecision = (branch) => {
      const { variable, value } = search.decision;
      if (search.depth === 1 && branch === 'first' && search.restarts > 0)
        openings.push({ value, inBest: best[variables.indexOf(variable)] });
    };
    while (search.advance() === 'solution') best = variables.map((x) => engine.min(x));
    expect(openings.map(({ value }) => value)).toEqual(openings.map(({ inBest }) => inBest));
    // The annotated branching would always open with 0.
    expect(openings.map(({ value }) => value)).toContain(1);
  });
});
