import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { type Graph, isSkipped } from './graph.ts';

/** The nodes that a root can reach, or that can reach it. O(n²) time at worst. */
export class Reach {
  /** The root comes first, then the other nodes reached, and last those that were skipped. */
  readonly nodes: Int32Array;
  count = 0;
  /** How many of `nodes` come before the skipped ones. */
  private wanted: number;
  /** For each node reached, its neighbour on the way from or to the root. */
  private readonly via: Int32Array;

  /** The root is the first node, until `startFrom` says otherwise. */
  constructor(
    private readonly domains: Domains,
    private readonly graph: Graph,
    private readonly forwards: boolean,
  ) {
    this.nodes = Int32Array.from(graph.successors.keys());
    this.wanted = graph.successors.length;
    this.via = new Int32Array(graph.successors.length);
  }

  /** Takes another root, and sets aside the nodes that are skipped by now. */
  startFrom(root: number): void {
    const { domains, graph, nodes } = this;
    nodes[0] = root;
    this.wanted = 1;
    for (let node = 0, back = nodes.length; node < nodes.length; node++) {
      if (node !== root) nodes[isSkipped(domains, graph, node) ? --back : this.wanted++] = node;
    }
  }

  coversAll(): boolean {
    const { nodes, wanted } = this;
    let count = 1;
    for (let next = 0; next < count && count < wanted; next++) {
      const node = nodes[next];
      for (let at = count; at < wanted; at++) {
        const other = nodes[at];
        if (!this.leads(node, other)) continue;
        this.via[other] = node;
        nodes[at] = nodes[count];
        nodes[count++] = other;
      }
    }
    this.count = count;
    return count >= wanted;
  }

  /** Whether the ways last found are still there, and cover every node that is not skipped. */
  stillCoversAll(): boolean {
    const { domains, graph, nodes, via, count } = this;
    if (count === 0) return false;
    for (let at = 1; at < nodes.length; at++) {
      const node = nodes[at];
      const hasWay =
        at < count && this.leads(via[node], node) && !isSkipped(domains, graph, via[node]);
      if (!hasWay && !isSkipped(domains, graph, node)) return false;
    }
    return true;
  }

  /** Watches the arc by which a node was reached. */
  watch(watches: Literals, node: number): void {
    const { successors, first } = this.graph;
    if (this.forwards) watches.canEqual(successors[this.via[node]], first + node);
    else watches.canEqual(successors[node], first + this.via[node]);
  }

  private leads(from: number, to: number): boolean {
    const { successors, first } = this.graph;
    return this.forwards
      ? this.domains.contains(successors[from], first + to)
      : this.domains.contains(successors[to], first + from);
  }
}
