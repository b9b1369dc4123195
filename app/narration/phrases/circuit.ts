import type { CircuitKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

const MAX_PATH = 6;

export const circuitPhrases: Phrases<keyof CircuitKinds> = {
  'not-a-node': ({ successor, first, last }, say) =>
    `the nodes are ${say.ranges(successor, [[first, last]])}`,
  'own-successor': ({ successor, node }, say) =>
    `node ${say.value(successor, node)} cannot follow itself`,
  'short-cycle': ({ arcs, path }, say) => {
    const nodes = path.map((node) => say.value(arcs[0], node));
    if (nodes.length > MAX_PATH) nodes.splice(2, nodes.length - 4, '…');
    return `closing ${nodes.join(' → ')} would leave some node out`;
  },
  'no-way-out': ({ successors, nodes }, say) =>
    `no arc leads from ${nodes.length > 1 ? 'nodes' : 'node'} ${say.values(successors[0], nodes)} to the rest`,
  tour: () => 'a circuit through every node is still possible',
  'still-connected': () => 'every node can reach every other, and successors can differ',
  'closes-circuit': () => 'the arcs would form one circuit, which they must not',
};
