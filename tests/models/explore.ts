import fc from 'fast-check';
import { expect } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { Search } from '../../solver-worker/engine/search/search.ts';
import { isReference } from '../../solver-worker/flatzinc/model.ts';
import { postModel } from '../../solver-worker/flatzinc/post.ts';
import { writeSolution } from '../../solver-worker/flatzinc/solution.ts';
import { ENGINE_OPTIONS, type Settings } from '../../solver-worker/run.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { SEED } from '../harness/index.ts';
import { searchAudited, solutionIn, stresses, Tally } from '../learning/audited-search.ts';
import { steeringOf, steerings } from '../learning/network.ts';
import type { compileModel } from '../support/models.ts';

type Compiled = Awaited<ReturnType<typeof compileModel>>;

export const NATIVE_STRATEGIES = ['minimal', 'paper', 'strong'] as const;

/** The solutions as the page has them: read back from the trace, as the compiler would print them. */
export function stepThrough({ program, engine }: Compiled, settings: Settings) {
  const session = new Session(program, { ...settings, engine });
  const found: string[] = [];
  for (;;) {
    const step = session.reach({ kind: 'step', number: session.trace.length + 5000 });
    const { solutionSteps, earlierSolutions } = session.trace;
    const news = solutionSteps.slice(found.length - earlierSolutions);
    found.push(...news.map((at) => session.solutionAt(at)));
    if (session.hasEnded && step === session.trace.length) break;
  }
  expect(session.summary.end, session.diagnostic?.message).toBe('done');
  return { found, nodes: session.summary.nodes + 1, failures: session.summary.failures };
}

/** What all the searches with learning did. */
export const learningTally = new Tally();

/** Lists the solutions with learning, and then optimises some variable. Each nogood is audited. */
function learnFrom({ model, engine: name }: Compiled, settings: Settings, truth) {
  const seed = SEED + truth.length + model.constraints.length + settings.strategy.length;
  const ways = fc.sample(fc.tuple(steerings, stresses), { seed, numRuns: 2, unbiased: true });
  ways.forEach(([steering, stress], i) => {
    const engine = new Engine(ENGINE_OPTIONS[name]);
    const posted = postModel(model, engine, settings);
    if (posted.outputs.length === 0) return;
    const goal = i === 0 ? null : (steering.goal ?? 'maximize');
    const plan = { ...posted, ...steeringOf(engine, posted.outputs, { ...steering, goal }) };
    searchAudited({ engine, plan }, truth, stress, learningTally);
  });
}

/**
 * Every solution of a compiled model, as the JSON of the named values, in the order found. With
 * watches it is also stepped through, and searched with learning, which must give the same.
 */
export function explore(compiled: Compiled, settings: Settings, names: readonly string[]) {
  const { program, model } = compiled;
  const engine = new Engine(ENGINE_OPTIONS[compiled.engine]);
  const posted = postModel(model, engine, settings);
  const search = new Search(engine, posted);

  // Printing through the compiler would cost as much as compiling, for each of many runs.
  const valueOf = (name: string) => {
    const scalar = model.outputs.find(({ id }) => id === name)?.elements[0];
    if (scalar === undefined) {
      const [, merged] = new RegExp(`: ${name}\\b[^=;]*= ([\\w-]+);`).exec(program.outputModel);
      return /^(-?\d+|true|false)$/.test(merged) ? JSON.parse(merged) : valueOf(merged);
    }
    if (!isReference(scalar)) return scalar;
    const value = engine.min(posted.variables[scalar.variable]);
    return model.variables[scalar.variable].type === 'bool' ? value === 1 : value;
  };
  const solutions: string[] = [];
  const found: string[] = [];
  const truth = [];
  while (search.advance() === 'solution') {
    truth.push(solutionIn(engine));
    solutions.push(JSON.stringify(names.map(valueOf)));
    found.push(writeSolution(model, (x) => engine.min(posted.variables[x])));
  }
  const { nodes, failures } = search;
  if (settings.watches) expect(stepThrough(compiled, settings)).toEqual({ found, nodes, failures });
  if (settings.watches) learnFrom(compiled, settings, truth);
  const tree = { nodes, failures, solutions };
  return { tree, solutions, checks: engine.checks, globals: posted.globals };
}

/** How `found` departs from `expected`. A solution found twice counts as invented. */
export function departures(found: readonly string[], expected: readonly string[]) {
  const left = new Set(expected);
  const invented = found.filter((solution) => !left.delete(solution));
  return { lost: [...left].sort(), invented: invented.sort() };
}

export const NONE = { lost: [], invented: [] };
