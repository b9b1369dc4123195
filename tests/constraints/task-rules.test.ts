import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cumulativeDefinitions } from '../../solver-worker/constraints/cumulative/index.ts';
import { disjunctiveDefinitions } from '../../solver-worker/constraints/disjunctive/index.ts';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { valuesOf } from '../../solver-worker/engine/ranges.ts';
import { Search } from '../../solver-worker/engine/search/search.ts';
import { parseFlatZinc } from '../../solver-worker/flatzinc/parse.ts';
import { postModel } from '../../solver-worker/flatzinc/post.ts';
import { DEFAULT_SETTINGS, ENGINE_OPTIONS } from '../../solver-worker/run.ts';
import { columns, term, testGlobal } from '../harness/index.ts';
import { tuplesOf } from '../support/tuples.ts';
import { fits } from './resource-load.ts';

/** The harness knows nothing of task rules, so here they are posted with the rest. */
const withTaskRules = (definition) => ({
  ...definition,
  create(...args) {
    const global = definition.create(...args);
    return { ...global, post: () => [...global.post(), ...global.taskRules()] };
  },
});

const start = term({ min: -1, max: 7, size: 6, repeats: false });
const duration = term({ min: 0, max: 4, size: 2, repeats: false });
const height = term({ min: 1, max: 3, size: 1, repeats: false });
const crowd = { minLength: 3, maxLength: 4 };

testGlobal({
  name: 'disjunctive with its task rules',
  definition: withTaskRules(disjunctiveDefinitions[0]),
  instances: columns([start, duration], crowd),
  holds: ([starts, durations]) => fits([starts, durations, starts.map(() => 1), 1]),
  runs: 60,
});

testGlobal({
  name: 'cumulative with its task rules',
  definition: withTaskRules(cumulativeDefinitions[0]),
  instances: columns([start, duration, height], crowd).map((tasks) => [...tasks, 3]),
  holds: fits,
  runs: 60,
});

function posted(name, domains, constraint) {
  const declarations = domains.map(([min, max], i) => `var ${min}..${max}: x${i} :: output_var;`);
  const flat = parseFlatZinc(`${declarations.join('\n')} constraint ${constraint}; solve satisfy;`);
  const engine = new Engine(ENGINE_OPTIONS[name]);
  return { engine, model: postModel(flat, engine, DEFAULT_SETTINGS) };
}

function boundsOfFirst(name, domains, constraint) {
  const { engine, model } = posted(name, domains, constraint);
  expect(engine.propagate()).toBe('fixpoint');
  return engine.ranges(model.variables[0]).flat();
}

// The second and third tasks cannot both end by 20, the latest start of the first.
const NOT_LAST = [
  [0, 20],
  [0, 14],
  [1, 17],
];
const NOT_FIRST = [
  [5, 25],
  [2, 16],
  [0, 16],
];

it.each([
  'fzn_disjunctive([x0, x1, x2], [2, 11, 10])',
  'fzn_cumulative([x0, x1, x2], [2, 11, 10], [2, 4, 4], 5)',
])('keeps a task from being last or first on the fast engine alone: %s', (call) => {
  expect(boundsOfFirst('fast', NOT_LAST, call)).toEqual([0, 15]);
  expect(boundsOfFirst('fast', NOT_FIRST, call)).toEqual([10, 25]);
  expect(boundsOfFirst('faithful', NOT_LAST, call)).toEqual([0, 20]);
});

it('loses no solution when heights, the limit or B are variables', () => {
  const range = (low, high, width) =>
    fc.tuple(fc.integer({ min: low, max: high }), fc.nat(width)).map(([min, w]) => [min, min + w]);
  const three = (arbitrary) => [arbitrary, arbitrary, arbitrary];
  const domains = fc.tuple(
    ...three(range(0, 2, 4)),
    ...three(range(1, 3, 0)),
    ...three(range(1, 3, 1)),
    range(2, 4, 1),
  );
  const args = '[x0, x1, x2], [x3, x4, x5], [x6, x7, x8], x9';
  fc.assert(
    fc.property(domains, fc.boolean(), (box, truth) => {
      const call = truth ? `fzn_cumulative(${args})` : `fzn_cumulative_reif(${args}, false)`;
      const { engine, model } = posted('fast', box, call);
      const search = new Search(engine, model);
      while (search.advance() === 'solution');
      const tuples = tuplesOf(box.map((bounds) => valuesOf([bounds])));
      const holds = (x) => fits([x.slice(0, 3), x.slice(3, 6), x.slice(6, 9), x[9]]);
      expect(search.solutions).toBe(tuples.filter((x) => holds(x) === truth).length);
    }),
    { seed: 1, numRuns: 300 },
  );
});
