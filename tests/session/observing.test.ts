import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS, ENGINE_OPTIONS, ENGINES } from '../../solver-worker/run.ts';
import { Execution } from '../../solver-worker/session/execution.ts';
import { Skimmer } from '../../solver-worker/trace/skimmer.ts';
import { DEPTH, SEED } from '../harness/index.ts';
import { runsOfGlobal } from '../released/corpus.ts';
import { compileModel } from '../support/models.ts';
import { flatProgram } from './runs.ts';

const fixture = (name) => readFileSync(new URL(`../released/fixtures/${name}`, import.meta.url));

/** Whole models, and a call of every global in every form. */
const MODELS = Object.entries(JSON.parse(gunzipSync(fixture('steps-models-flatzinc.json.gz'))));
const CALLS = JSON.parse(fixture('steps-globals.json')).flatMap(runsOfGlobal);

const MOST_NODES = 150;

/** The counts at each solution and at the end, with the work cut into the given budgets. */
function history(execution, budgets) {
  const { engine } = execution;
  const marks = [];
  const mark = (text) => {
    const { nodes, failures, restarts } = execution.search;
    const { learnt, backjumps } = execution.learning ?? {};
    const { propagations, checks } = engine;
    marks.push([text, nodes, failures, restarts, learnt, backjumps, propagations, checks]);
  };
  for (let turn = 0; (execution.search?.nodes ?? 0) < MOST_NODES; turn++) {
    // A decision costs at least 1, so this cannot run past the last node.
    const left = MOST_NODES - (execution.search?.nodes ?? 1);
    const progress = execution.advance(Math.min(budgets[turn % budgets.length], left));
    if (progress === 'solution') mark(execution.writeSolution());
    if (progress === 'done') break;
  }
  mark(execution.search.outcome);
  return marks;
}

function expectOnlyObserved(spec, budgets) {
  const traced = new Execution(spec);
  const seen = { steps: 0, decision: 1, fail: 0, solution: 0, learn: 0, backjumps: 0 };
  traced.listen((event, graph) => {
    if ('propagator' in event) return;
    graph?.();
    seen.steps++;
    if (event.skipped) seen.backjumps++;
    if (event.type in seen) seen[event.type]++;
  });
  const skimmed = traced.again();
  const skimmer = new Skimmer(skimmed.engine, skimmed.model.constraints.length);
  skimmed.follower = skimmer;

  const untraced = history(traced.again(), budgets);
  expect(history(traced, [1])).toEqual(untraced);
  expect(history(skimmed, budgets)).toEqual(untraced);
  const { nodes, solutions, outcome, failures } = traced.search;
  expect(seen).toMatchObject({ steps: skimmer.step, decision: nodes, solution: solutions });
  const { learnt = 0, backjumps = 0 } = traced.learning ?? {};
  expect(seen).toMatchObject({ learn: learnt, backjumps });
  if (outcome !== null) expect(seen.fail).toBe(failures);
}

const options = fc.oneof(
  fc.constantFrom(...Object.values(ENGINE_OPTIONS)),
  fc.record(Object.fromEntries(Object.keys(ENGINE_OPTIONS.fast).map((key) => [key, fc.boolean()]))),
);
const budgets = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1, maxLength: 4 });
const settings = fc.record({
  strategy: fc.constantFrom('strong', 'strong', 'paper', 'minimal'),
  watches: fc.boolean(),
  halfReify: fc.constant(false),
});

const learning = fc.record({
  learning: fc.constantFrom('on', 'adaptive'),
  freeSearch: fc.boolean(),
  seed: fc.nat(9),
});
const anyLearning = fc.oneof(fc.constant({}), learning);

describe('a run is the same traced, skimmed and unobserved, under any options', () => {
  test.each(MODELS)('%s', (name, flatZinc) => {
    const spec = { program: flatProgram(flatZinc), moves: [] };
    const property = fc.property(
      options,
      settings,
      learning,
      budgets,
      (options, plain, more, budgets) => {
        for (const settings of [plain, { ...plain, ...more }])
          expectOnlyObserved({ ...spec, settings, options }, budgets);
      },
    );
    fc.assert(property, {
      seed: SEED + flatZinc.length,
      numRuns: Math.ceil(DEPTH),
      unbiased: true,
    });
  });

  test('calls of globals', () => {
    const property = fc.property(
      fc.constantFrom(...CALLS),
      options,
      anyLearning,
      budgets,
      (run, options, more, budgets) => {
        const { flatZinc, moves } = run;
        const settings = { ...run.settings, ...more };
        expectOnlyObserved({ program: flatProgram(flatZinc), settings, moves, options }, budgets);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 300 * DEPTH, unbiased: true });
  });

  test('a cycle that only the fast engine sees', () => {
    const program = flatProgram(`var bool: b; var 0..99999: x; var 0..99999: y;
      constraint int_lt(x, y); constraint int_lt_reif(y, x, b);
      solve :: bool_search([b], input_order, indomain_max, complete) minimize y;`);
    const spec = { program, settings: { ...DEFAULT_SETTINGS, engine: 'fast' }, moves: [] };
    expectOnlyObserved(spec, [7, 200]);
    const execution = new Execution(spec);
    const failures = [];
    execution.listen((event) => event.type === 'fail' && failures.push(event.cause));
    while (failures.length === 0) execution.advance();
    expect(failures[0]).toMatchObject({ by: 'cycle', reason: { kind: 'cycle' } });
    expect(failures[0].constraints.toSorted()).toEqual([0, 1]);
  });
});

const FOLDER = new URL('../models/whole/', import.meta.url);

describe.each(ENGINES)('names and source places do not change the %s search', (engine) => {
  test.each(readdirSync(FOLDER))('%s', async (file) => {
    const text = readFileSync(new URL(file, FOLDER), 'utf8');
    const histories = [];
    for (const purpose of ['step', 'solve']) {
      const { program } = await compileModel(text, { engine }, purpose);
      const historyWith = (learning) =>
        history(
          new Execution({
            program,
            settings: { ...DEFAULT_SETTINGS, engine, learning },
            moves: [],
          }),
          [200],
        );
      histories.push(['off', 'adaptive'].map(historyWith));
    }
    expect(histories[0]).toEqual(histories[1]);
  });
});
