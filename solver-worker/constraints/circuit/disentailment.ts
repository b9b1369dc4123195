import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { NoMatching } from '../all-different/disentailment.ts';
import { Connectivity } from './connectivity.ts';
import { type Graph, tourRefuter } from './graph.ts';
import { GreedyTour } from './greedy-tour.ts';

/**
 * Some nodes have no way out, or the successors cannot all differ. Not complete: the full question
 * is that of a Hamiltonian circuit. The witness is a circuit if one is soon found; otherwise it is a
 * matching, and two trees that span the graph.
 */
export class NoCircuit implements Check {
  private readonly connectivity: Connectivity;
  private readonly noMatching: NoMatching;
  private readonly tour: GreedyTour;
  private finding: 'tour' | 'trap' | 'no-matching' | 'none' = 'none';

  constructor(
    domains: Domains,
    private readonly graph: Graph,
  ) {
    this.connectivity = new Connectivity(domains, graph);
    this.tour = new GreedyTour(domains, graph);
    this.noMatching = new NoMatching(domains, graph.successors, tourRefuter(graph, false));
  }

  run(watches: Literals): boolean {
    if (this.graph.successors.length === 1) return true;
    this.finding = 'tour';
    if (this.tour.succeeds(watches)) return false;
    if (!this.connectivity.holds()) this.finding = 'trap';
    else this.finding = this.noMatching.run(watches) ? 'no-matching' : 'none';
    if (this.finding === 'none') this.connectivity.watch(watches);
    return this.finding !== 'none';
  }

  explain(why: Premises): Explanation {
    const { successors, first } = this.graph;
    if (successors.length === 1)
      return { kind: 'own-successor', successor: successors[0], node: first };
    if (this.finding === 'tour') return this.tour.explain();
    if (this.finding === 'trap') return this.connectivity.explain(why);
    if (this.finding === 'no-matching') return this.noMatching.explain(why);
    return { kind: 'still-connected', successors, matched: this.noMatching.matchedValues() };
  }
}
