import type { Var } from '../../engine/domains.ts';

/** The arguments of circuit. Node i, counted from 0, is the value `first + i`. */
export interface Graph {
  readonly successors: readonly Var[];
  readonly first: number;
}

/** The ground definition: from the first node, n steps lead back to it, and no fewer do. */
export function isCircuit({ successors, first }: Graph, valueOf: (x: Var) => number): boolean {
  const count = successors.length;
  let node = 0;
  for (let steps = 1; steps <= count; steps++) {
    node = valueOf(successors[node]) - first;
    if (node < 0 || node >= count) return false;
    // A node is never its own successor, not even a lone one.
    if (node === 0) return steps === count && count > 1;
  }
  return count === 0;
}
