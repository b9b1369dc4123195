import { Engine } from '../../solver-worker/engine/engine.ts';
import { Search } from '../../solver-worker/engine/search/search.ts';
import { isReference } from '../../solver-worker/flatzinc/expressions.ts';
import { postModel } from '../../solver-worker/flatzinc/post.ts';
import type { Settings } from '../../solver-worker/run.ts';
import type { compileModel } from '../support/models.ts';

type Compiled = Awaited<ReturnType<typeof compileModel>>;

export const NATIVE_STRATEGIES = ['minimal', 'paper', 'strong'] as const;

/** Every solution of a compiled model, as the JSON of the named values, in the order found. */
export function explore(
  { program, model }: Compiled,
  settings: Settings,
  names: readonly string[],
) {
  const engine = new Engine();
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
  while (search.advance() === 'solution') solutions.push(JSON.stringify(names.map(valueOf)));
  const tree = { nodes: search.nodes, failures: search.failures, solutions };
  return { tree, solutions, checks: engine.checks, globals: posted.globals };
}

/** How `found` departs from `expected`. A solution found twice counts as invented. */
export function departures(found: readonly string[], expected: readonly string[]) {
  const left = new Set(expected);
  const invented = found.filter((solution) => !left.delete(solution));
  return { lost: [...left].sort(), invented: invented.sort() };
}

export const NONE = { lost: [], invented: [] };
