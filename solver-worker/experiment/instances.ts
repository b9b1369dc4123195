import type { Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';
import { Search } from '../engine/search/search.ts';
import { postConstraint } from '../flatzinc/post-constraint.ts';
import { DEFAULT_SETTINGS } from '../run.ts';
import type { Problem, Variant } from './table.ts';
import { postDoubled } from './variants.ts';

export interface Instance {
  readonly engine: Engine;
  readonly search: Search;
}

function addVariables(engine: Engine, count: number, min: number, max: number): Var[] {
  return Array.from({ length: count }, () => engine.addVariable([[min, max]]));
}

/** x + offset = y, or its opposite. */
function relate(engine: Engine, x: Var, offset: number, relation: 'eq' | 'ne', y: Var): void {
  const args = [[1, -1], [{ variable: y }, { variable: x }], offset];
  postConstraint(engine, { name: `int_lin_${relation}`, args }, DEFAULT_SETTINGS);
}

/**
 * Five different variables of which the last two are also equal, so there is no solution. Those two
 * have only two values each: failing on them is then quick, and the search spends its time on the
 * first three, each of which wakes the 200-variable all_different.
 */
function contrived(engine: Engine, variant: Variant): Var[] {
  const v = [...addVariables(engine, 3, 1, 50), ...addVariables(engine, 2, 51, 52)];
  const w = addVariables(engine, 200, 1, 200);
  v.forEach((x, i) => v.slice(i + 1).forEach((y) => relate(engine, x, 0, 'ne', y)));
  relate(engine, v[3], 0, 'eq', v[4]);
  for (let i = 0; i < 4; i++) relate(engine, v[i], 0, 'ne', w[i]);
  postDoubled(engine, w, variant);
  return v;
}

/** The positions of two copies of 1..100, with i numbers between the two copies of i. */
function langford(engine: Engine, variant: Variant): Var[] {
  const n = 100;
  const positions = addVariables(engine, 2 * n, 1, 2 * n);
  for (let i = 1; i <= n; i++) relate(engine, positions[i - 1], i + 1, 'eq', positions[n + i - 1]);
  postDoubled(engine, positions, variant);
  return positions;
}

/** Stand-ins for contrived 200-200 and langford 2-100, whose files could not be found. */
export function createInstance(problem: Problem, variant: Variant): Instance {
  const engine = new Engine();
  const variables = (problem === 'contrived' ? contrived : langford)(engine, variant);
  const search = new Search(engine, {
    branching: [{ variables, variableChoice: 'input_order', valueChoice: 'indomain_min' }],
    objective: null,
    outputs: variables,
  });
  return { engine, search };
}
