import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { NoMatching } from '../all-different/disentailment.ts';
import type { Connectivity } from './connectivity.ts';
import { type Graph, NO_NODE, tourRefuter } from './graph.ts';
import { GreedyTour } from './greedy-tour.ts';

/**
 * Some nodes have no way out, or the successors cannot all differ. Not complete: the full question
 * is that of a Hamiltonian circuit. The witness is a circuit if one is soon found; otherwise it is a
 * matching, and two trees that span the graph.
 */
export class NoCircuit implements Check {
  private readonly noMatching: NoMatching;
  private readonly tour: GreedyTour;
  private finding: 'tour' | 'trap' | 'no-matching' | 'none' = 'none';

  constructor(
    domains: Domains,
    private readonly graph: Graph,
    private readonly connectivity: Connectivity,
  ) {
    this.tour = new GreedyTour(domains, graph);
    this.noMatching = new NoMatching(domains, graph.successors, tourRefuter(graph));
  }

  run(watches: Literals): boolean {
    if (this.isLoneNode) return true;
    this.finding = 'tour';
    if (this.tour.succeeds(watches)) return false;
    if (!this.connectivity.holds()) this.finding = 'trap';
    else this.finding = this.noMatching.run(watches) ? 'no-matching' : 'none';
    if (this.finding === 'none') this.connectivity.watch(watches);
    return this.finding !== 'none';
  }

  explain(why: Premises): Explanation {
    const { successors, first, maySkip } = this.graph;
    if (this.isLoneNode) return { kind: 'own-successor', successor: successors[0], node: first };
    if (this.finding === 'tour') return this.tour.explain();
    if (this.finding === 'trap') return this.connectivity.explain(why, NO_NODE);
    if (this.finding === 'no-matching') return this.noMatching.explain(why);
    const kind = maySkip ? 'required-connected' : 'still-connected';
    return { kind, successors, matched: this.noMatching.matchedValues() };
  }

  private get isLoneNode(): boolean {
    return this.graph.successors.length === 1 && !this.graph.maySkip;
  }
}
