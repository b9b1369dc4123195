import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { rangesOf, subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { type Graph, tourRefuter } from './graph.ts';

/** The nodes that the first node can reach, or that can reach it. O(n²) time at worst. */
class Reach {
  /** The nodes reached come first. */
  readonly nodes: Int32Array;
  count = 0;
  /** For each node reached, its neighbour on the way from or to the first node. */
  readonly via: Int32Array;

  constructor(
    private readonly domains: Domains,
    private readonly graph: Graph,
    private readonly forwards: boolean,
  ) {
    this.nodes = Int32Array.from(graph.successors.keys());
    this.via = new Int32Array(graph.successors.length);
  }

  coversAll(): boolean {
    const { nodes } = this;
    let count = 1;
    for (let next = 0; next < count && count < nodes.length; next++) {
      const node = nodes[next];
      for (let at = count; at < nodes.length; at++) {
        const other = nodes[at];
        if (!this.leads(node, other)) continue;
        this.via[other] = node;
        nodes[at] = nodes[count];
        nodes[count++] = other;
      }
    }
    this.count = count;
    return count >= nodes.length;
  }

  /** Whether the ways last found to cover all the nodes are still there. */
  stillCoversAll(): boolean {
    const { via } = this;
    if (this.count < via.length) return false;
    for (let node = 1; node < via.length; node++) if (!this.leads(via[node], node)) return false;
    return true;
  }

  private leads(from: number, to: number): boolean {
    const { successors, first } = this.graph;
    return this.forwards
      ? this.domains.contains(successors[from], first + to)
      : this.domains.contains(successors[to], first + from);
  }
}

/** Whether every node can reach every other, as in a circuit. */
export class Connectivity implements Reason {
  private readonly outwards: Reach;
  private readonly homewards: Reach;

  constructor(
    domains: Domains,
    private readonly graph: Graph,
  ) {
    this.outwards = new Reach(domains, graph, true);
    this.homewards = new Reach(domains, graph, false);
  }

  holds(): boolean {
    const { outwards, homewards } = this;
    return (
      (outwards.stillCoversAll() || outwards.coversAll()) &&
      (homewards.stillCoversAll() || homewards.coversAll())
    );
  }

  /** Watches a way from the first node to each other one, and a way back. */
  watch(watches: Literals): void {
    const { successors, first } = this.graph;
    for (let node = 1; node < successors.length; node++) {
      watches.canEqual(successors[this.outwards.via[node]], first + node);
      watches.canEqual(successors[node], first + this.homewards.via[node]);
    }
  }

  /** Some nodes, not all, that no arc leaves. */
  explain(why: Premises): Explanation {
    const { outwards, homewards } = this;
    const { successors, first } = this.graph;
    const trapped =
      outwards.count < successors.length
        ? outwards.nodes.slice(0, outwards.count)
        : homewards.nodes.slice(homewards.count);
    const nodes = Array.from(trapped.sort(), (node) => first + node);
    const inside = nodes.map((node) => successors[node - first]);
    const outside = subtractRanges([[first, first + successors.length - 1]], rangesOf(nodes));
    explainMinimally(why, tourRefuter(this.graph, false), (draft) => {
      for (const x of inside) for (const [from, to] of outside) draft.lacks(x, from, to);
    });
    return { kind: 'no-way-out', successors: inside, nodes };
  }
}
