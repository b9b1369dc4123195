import type { CircuitKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

const MAX_PATH = 6;

export const circuitPhrases: Phrases<keyof CircuitKinds> = {
  'not-a-node': ({ variables: [x], values: [first, last] }, say) =>
    `the nodes are ${say.ranges(x, [[first, last]])}`,
  'own-successor': ({ variables: [x], values: [node] }, say) =>
    `node ${say.value(x, node)} cannot follow itself`,
  'short-cycle': ({ variables: [x], values }, say) => {
    const nodes = values.map((node) => say.value(x, node));
    if (nodes.length > MAX_PATH) nodes.splice(2, nodes.length - 4, '…');
    return `closing ${nodes.join(' → ')} would leave some node out`;
  },
  'no-way-out': ({ variables: [x], values }, say) =>
    `no arc leads from ${values.length > 1 ? 'nodes' : 'node'} ${say.values(x, values)} to the rest`,
  tour: () => 'a circuit through every node is still possible',
  'still-connected': () => 'every node can reach every other, and successors can differ',
  'closes-circuit': () => 'the arcs would form one circuit, which they must not',
};
