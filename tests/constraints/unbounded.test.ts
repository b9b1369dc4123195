import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allows } from '../../solver-worker/engine/atoms.ts';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { MAX_INT } from '../../solver-worker/engine/limits.ts';
import { Search } from '../../solver-worker/engine/search/search.ts';
import { postConstraint } from '../../solver-worker/flatzinc/post-constraint.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { Tracer } from '../../solver-worker/trace/tracer.ts';

const HUGE = 2 ** 40;
const abs = (x) => (x < 0n ? -x : x);

/** For each builtin, z in exact arithmetic (null if undefined), and its arguments. */
const OPERATIONS = {
  int_plus: [(x, y) => x + y],
  int_times: [(x, y) => x * y],
  int_div: [(x, y) => (y === 0n ? null : x / y)],
  int_mod: [(x, y) => (y === 0n ? null : x % y)],
  int_pow: [
    (x, y) => (abs(y) > 40n || (x === 0n && y < 0n) ? null : y < 0n ? 1n / x ** -y : x ** y),
  ],
  int_max: [(x, y) => (x > y ? x : y)],
  int_min: [(x, y) => (x < y ? x : y)],
  int_abs: [abs, (x, _, z) => [x, z]],
  int_lin_eq: [
    (x, y) => 3n * x - 7n * y,
    (x, y, z) => [[3 * HUGE, -7 * HUGE, -HUGE], [x, y, z], 0],
  ],
  array_var_int_element: [(x, y) => [x, 5n][Number(y) - 1] ?? null, (x, y, z) => [y, [x, 5], z]],
};

const scaled = (largest) => fc.noBias(fc.integer({ min: -largest, max: largest }));
const value = fc.oneof(scaled(3), scaled(3), scaled(40), scaled(46_000), scaled(MAX_INT));
const margin = fc.constantFrom(0, 0, 1, 3, 1000, 1e9, Infinity, Infinity);
const margins = fc.array(margin, { minLength: 6, maxLength: 6 });

it.each(Object.keys(OPERATIONS))('%s is exact on huge and unbounded domains', (name) => {
  const [compute, arrange = (...args) => args] = OPERATIONS[name];
  const keepsSolution = (x, y, margins) => {
    const z = compute(BigInt(x), BigInt(y));
    fc.pre(z !== null && abs(z) <= MAX_INT);
    const solution = [x, y, Number(z)];
    const engine = new Engine();
    const variables = solution.map((v, i) => {
      const min = Math.max(v - margins[2 * i], -MAX_INT);
      return { variable: engine.addVariable([[min, Math.min(v + margins[2 * i + 1], MAX_INT)]]) };
    });
    postConstraint(engine, { name, args: arrange(...variables) }, DEFAULT_SETTINGS);
    const holds = (atom) => allows(atom, solution[atom.variable]);
    new Tracer(engine, ({ type, cause }) => {
      if (type === 'prune' && cause.reason) expect(cause.reason.atoms.every(holds)).toBe(true);
    });
    expect(engine.propagate(200)).not.toBe('failed');
    expect(solution.map((v, i) => engine.contains(i, v))).toEqual([true, true, true]);
    engine.impose(0, '=', x);
    engine.impose(1, '=', y);
    expect(engine.propagate(200)).toBe('fixpoint');
    expect(engine.ranges(2)).toEqual([[solution[2], solution[2]]]);
  };
  fc.assert(fc.property(value, value, margins, keepsSolution), { seed: 1, numRuns: 300 });
});

/** Posts a call in which each `{ min, max }` is a new variable. */
function engineWith(name, args, strategy = 'strong') {
  const engine = new Engine();
  const declare = (argument) => {
    if (Array.isArray(argument)) return argument.map(declare);
    if (typeof argument === 'number') return argument;
    return { variable: engine.addVariable([[argument.min, argument.max]]) };
  };
  postConstraint(engine, { name, args: declare(args) }, { ...DEFAULT_SETTINGS, strategy });
  return engine;
}

const anyTime = { min: 0, max: Infinity };

it.each([
  ['fzn_cumulative_reif', [[anyTime, anyTime], [2, 3], [1, 1], 2, 0]],
  ['fzn_cumulatives', [[anyTime, anyTime], [2, 3], [5, -1], [1, 1], [2], 1, 1]],
])('%s fails, and does not overflow, when no start however late would do', (name, args) => {
  expect(engineWith(name, args, 'paper').propagate()).toBe('failed');
});

it('cumulatives overflows when a task could only start beyond the limit', () => {
  const args = [[5, { min: 5, max: Infinity }], [MAX_INT, 3], [1, 1], [1, 1], [1], 1, 1];
  expect(() => engineWith('fzn_cumulatives', args).propagate()).toThrow(/overflow/);
});

it('a cycle through an end time is found without a step for each value', () => {
  const engine = engineWith('fzn_cumulative_ends', [[anyTime], [2], [anyTime], [1], 1]);
  const [start, end] = [0, 1].map((variable) => ({ variable }));
  postConstraint(engine, { name: 'int_le', args: [end, start] }, DEFAULT_SETTINGS);
  const search = new Search(engine, { branching: [], objective: null, outputs: [] });
  search.advance(100_000);
  expect(search.outcome).toBe('unsatisfiable');
});
