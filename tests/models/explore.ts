import { Engine } from '../../solver-worker/engine/engine.ts';
import { Search } from '../../solver-worker/engine/search/search.ts';
import type { FlatModel } from '../../solver-worker/flatzinc/model.ts';
import { postModel, readSolution } from '../../solver-worker/flatzinc/post.ts';
import type { Settings } from '../../solver-worker/run.ts';

export const NATIVE_STRATEGIES = ['minimal', 'paper', 'strong'] as const;

/** Every solution of a compiled model, as the JSON of the named values, in the order found. */
export function explore(model: FlatModel, settings: Settings, names: readonly string[]) {
  const engine = new Engine();
  const posted = postModel(model, engine, settings);
  const search = new Search(engine, posted);
  const positions = names.map((name) => model.outputs.findIndex(({ id }) => id === name));
  const missing = names.filter((_, i) => positions[i] < 0);
  const solutions: string[] = [];
  while (search.advance() === 'solution') {
    if (missing.length > 0) throw new Error(`The FlatZinc does not output ${missing}.`);
    const values = readSolution(model, posted, engine);
    solutions.push(JSON.stringify(positions.flatMap((position) => values[position])));
  }
  const tree = { nodes: search.nodes, failures: search.failures, solutions };
  return { tree, solutions, checks: engine.checks, globals: posted.globals };
}

/** How `found` departs from `expected`. A solution found twice counts as invented. */
export function departures(found: readonly string[], expected: readonly string[]) {
  const left = new Set(expected);
  const invented = found.filter((solution) => !left.delete(solution));
  return { lost: [...left], invented };
}

export const NONE = { lost: [], invented: [] };
