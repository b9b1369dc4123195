import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { domainOf, maxOf } from '../../engine/legacy.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { Loners } from './loners.ts';

/** The entailment of atleast_nvalue as printed: at least `limit` domains meet no other. */
export class LonersCheck implements Check {
  private readonly loners: Loners;

  constructor(
    private readonly domains: Domains,
    private readonly limit: Var,
    private readonly variables: readonly Var[],
  ) {
    this.loners = new Loners(domains, variables);
  }

  run(watches: Literals): boolean {
    const { domains, loners, limit, variables } = this;
    if (loners.find() >= domains.max(limit)) return true;
    const wanted = Math.max(domains.min(limit), loners.count + 1);
    watches.canBeAtLeast(limit, wanted);
    // Enough variables that share a value to leave fewer than `wanted` others.
    for (let i = variables.length - 1, left = variables.length; left >= wanted; i--) {
      if (loners.isLoner[i] === 1) continue;
      loners.watchSharing(i, watches);
      left--;
    }
    return false;
  }

  explain(): Evidence {
    const { domains, loners, limit } = this;
    const variables = loners.list();
    if (loners.count < domains.max(limit)) return { kind: 'few-loners', variables, values: [] };
    const premises = variables.map(domainOf);
    premises.push(maxOf(limit));
    return { kind: 'values-apart', variables, values: [loners.count], premises };
  }
}
