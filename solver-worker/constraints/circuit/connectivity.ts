import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { rangesOf, subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { type Graph, tourRefuter } from './graph.ts';
import { Reach } from './reach.ts';

/** A monotone test that the graph still hangs together as a tour needs. It explains a "no". */
export interface Connectivity extends Reason {
  holds(): boolean;
  /** After a "yes", adds literals that keep it so. */
  watch(watches: Literals): void;
}

/** Whether every node can reach every other, as in a circuit. */
export class StrongConnectivity implements Connectivity {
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
    for (let node = 1; node < this.graph.successors.length; node++) {
      this.outwards.watch(watches, node);
      this.homewards.watch(watches, node);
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
    explainMinimally(why, tourRefuter(this.graph), (draft) => {
      for (const x of inside) for (const [from, to] of outside) draft.lacks(x, from, to);
    });
    return { kind: 'no-way-out', successors: inside, nodes };
  }
}
