import type { Refuter } from '../../algorithms/deletion-filter.ts';
import { lowestBit } from '../../engine/bits.ts';
import type { Var } from '../../engine/domains.ts';
import { rangesContain } from '../../engine/ranges.ts';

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

/**
 * Searches for a tour, with sets of nodes as bits (Held and Karp, 1962). Its cost keeps it to about
 * ten nodes, where the declared arcs are most likely to settle matters by themselves.
 *
 * @param maySkip Whether a node that is its own successor stays out of the tour, as in subcircuit.
 */
export function tourRefuter({ successors, first }: Graph, maySkip: boolean): Refuter {
  const count = successors.length;
  return {
    cost: count * 2 ** count,
    refutes(domainOf) {
      const arcs = successors.map((x) =>
        successors.reduce(
          (bits, _, to) => (rangesContain(domainOf(x), first + to) ? bits | (1 << to) : bits),
          0,
        ),
      );
      const required = arcs.reduce(
        (bits, to, node) => (maySkip && to & (1 << node) ? bits : bits | (1 << node)),
        0,
      );
      if (required === 0) return false;
      const start = lowestBit(required);
      /** For each set of nodes visited, those from which going on has been tried. */
      const tried = new Int32Array(1 << count);
      const returns = (node: number, visited: number): boolean => {
        if (node !== start && arcs[node] & (1 << start) && (required & ~visited) === 0) return true;
        if (tried[visited] & (1 << node)) return false;
        tried[visited] |= 1 << node;
        for (let open = arcs[node] & ~visited; open !== 0; open &= open - 1) {
          if (returns(lowestBit(open), visited | (open & -open))) return true;
        }
        return false;
      };
      return !returns(start, 1 << start);
    },
  };
}
