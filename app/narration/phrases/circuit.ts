import type { Families, Var } from '../../../solver-worker/api.ts';
import type { Phrases, Wording } from '../wording.ts';

const MAX_PATH = 6;

/** "1 → 4 → 2" */
function route(typed: Var, path: readonly number[], say: Wording): string {
  const nodes = path.map((node) => say.value(typed, node));
  if (nodes.length > MAX_PATH) nodes.splice(2, nodes.length - 4, '…');
  return nodes.join(' → ');
}

export const phrases: Phrases<keyof Families['circuit']> = {
  'not-a-node': ({ successor, first, last }, say) =>
    `the nodes are ${say.ranges(successor, [[first, last]])}`,
  'own-successor': ({ successor, node }, say) =>
    `node ${say.value(successor, node)} cannot follow itself`,
  'short-cycle': ({ arcs, path }, say) =>
    `closing ${route(arcs[0], path, say)} would leave some node out`,
  'no-way-out': ({ successors, nodes }, say) =>
    `no arc leads from ${nodes.length > 1 ? 'nodes' : 'node'} ${say.values(successors[0], nodes)} to the rest`,
  tour: () => 'a circuit through every node is still possible',
  'still-connected': () => 'every node can reach every other, and successors can differ',
  'closes-circuit': () => 'the arcs would form one circuit, which they must not',
  'misses-node': ({ arcs, path, missed }, say) =>
    `closing ${route(arcs[0], path, say)} would leave out node ${say.value(arcs[0], missed)}, which cannot be skipped`,
  'one-tour': ({ successors, missed }, say) =>
    `${say.names(successors)} close a tour${missed === null ? ', and there can be only one' : ` without node ${say.value(successors[0], missed)}, which cannot be skipped`}`,
  'cut-off': ({ successors: [typed], from, to }, say) =>
    `no tour can go from node ${say.value(typed, from)} to node ${say.value(typed, to)}`,
  'no-way-back': ({ successors, node }, say) =>
    `node ${say.value(successors[0], node)} cannot be skipped, and no way leads back to it`,
  subtour: () => 'a tour through every node that cannot be skipped is still possible',
  'required-connected': () =>
    'the nodes that cannot be skipped can reach each other, and successors can differ',
  'closes-subcircuit': () => 'the arcs would form a subcircuit, which they must not',
};
