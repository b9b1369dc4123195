import type { Refuter } from '../../algorithms/deletion-filter.ts';
import { lowestBit } from '../../engine/bits.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import { rangesContain } from '../../engine/ranges.ts';

export const NO_NODE = -1;

/** The arguments of circuit and subcircuit. Node i, counted from 0, is the value `first + i`. */
export interface Graph {
  readonly successors: readonly Var[];
  readonly first: number;
  /** Whether a node that is its own successor stays out of the tour, as in subcircuit. */
  readonly maySkip: boolean;
}

/** Whether the tour must visit the node. */
export function isRequired(domains: Domains, graph: Graph, node: number): boolean {
  return !graph.maySkip || !domains.contains(graph.successors[node], graph.first + node);
}

/** Whether the node is sure to stay out of the tour. */
export function isSkipped(domains: Domains, graph: Graph, node: number): boolean {
  const x = graph.successors[node];
  return graph.maySkip && domains.isFixed(x) && domains.min(x) === graph.first + node;
}

export function countRequired(domains: Domains, graph: Graph): number {
  const { length } = graph.successors;
  if (!graph.maySkip) return length;
  let count = 0;
  for (let node = 0; node < length; node++) if (isRequired(domains, graph, node)) count++;
  return count;
}

export function firstRequired(domains: Domains, graph: Graph): number {
  for (let node = 0; node < graph.successors.length; node++)
    if (isRequired(domains, graph, node)) return node;
  return NO_NODE;
}

/** The ground definition: with m nodes to visit, m steps from one lead back to it, and no fewer do. */
export function isTour(
  { successors, first, maySkip }: Graph,
  valueOf: (x: Var) => number,
): boolean {
  let start = 0;
  let count = 0;
  for (let node = successors.length - 1; node >= 0; node--) {
    if (maySkip && valueOf(successors[node]) === first + node) continue;
    start = node;
    count++;
  }
  for (let steps = 1, node = start; steps <= count; steps++) {
    node = valueOf(successors[node]) - first;
    if (node < 0 || node >= successors.length) return false;
    // A node of the tour is never its own successor, not even a lone one.
    if (node === start) return steps === count && count > 1;
  }
  return count === 0;
}

/**
 * Searches for a tour, with sets of nodes as bits (Held and Karp, 1962). Its cost keeps it to about
 * ten nodes, where the declared arcs are most likely to settle matters by themselves.
 */
export function tourRefuter({ successors, first, maySkip }: Graph): Refuter {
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
