import type { Var } from '../engine/domains.ts';
import type { GraphShape } from '../session/shape.ts';
import type { Structure } from './structure.ts';

const LEAST_EDGES = 3;
const MAX_NODES = 40;

/** The user's variables, if most constraints join just two of them. */
export function findGraph(structure: Structure): GraphShape | null {
  const { variables, constraints, globals, calls, arrays, objective } = structure.model;
  const isMatrix = arrays.some(({ dimensions }) => dimensions.length > 1);
  if (isMatrix || globals.length + calls.length > 0) return null;
  // An objective is tied to everything, and would hide the graph behind its own edges.
  const nodes = [...variables.keys()].filter((x) => structure.isDeclared(x) && x !== objective);
  if (nodes.length > MAX_NODES) return null;

  const edges = new Map<string, { ends: [Var, Var]; constraints: number[] }>();
  let [drawn, omitted, onObjective] = [0, 0, 0];
  constraints.forEach(({ scope }, constraint) => {
    if (scope.length < 2) return;
    if (scope.length > 2 || !scope.every((x) => nodes.includes(x))) {
      omitted++;
      if (objective !== null && scope.includes(objective)) onObjective++;
      return;
    }
    drawn++;
    const ends: [Var, Var] = [Math.min(...scope), Math.max(...scope)];
    const edge = edges.get(ends.join()) ?? { ends, constraints: [] };
    edge.constraints.push(constraint);
    edges.set(ends.join(), edge);
  });
  if (edges.size < LEAST_EDGES || drawn < 2 * (omitted - onObjective)) return null;
  return { kind: 'graph', nodes, edges: [...edges.values()], omitted };
}
