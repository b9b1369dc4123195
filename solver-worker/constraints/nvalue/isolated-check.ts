import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { Isolated } from './isolated.ts';
import { ApartReasons } from './reasons.ts';

/** The entailment of atleast_nvalue as printed: at least `limit` domains meet no other. */
export class IsolatedCheck implements Check {
  private readonly isolated: Isolated;
  private readonly reasons: ApartReasons;

  constructor(
    private readonly domains: Domains,
    private readonly limit: Var,
    private readonly variables: readonly Var[],
  ) {
    this.isolated = new Isolated(domains, variables);
    this.reasons = new ApartReasons(domains, variables, limit, -1, false);
  }

  run(watches: Literals): boolean {
    const { domains, isolated, limit, variables } = this;
    if (isolated.find() >= domains.max(limit)) return true;
    const wanted = Math.max(domains.min(limit), isolated.count + 1);
    watches.canBeAtLeast(limit, wanted);
    // Enough variables that share a value to leave fewer than `wanted` others.
    for (let i = variables.length - 1, left = variables.length; left >= wanted; i--) {
      if (isolated.isIsolated[i] === 1) continue;
      isolated.watchSharing(i, watches);
      left--;
    }
    return false;
  }

  explain(why: Premises): Explanation {
    const isolated = this.isolated.list();
    if (isolated.length < this.domains.max(this.limit)) return { kind: 'few-loners', isolated };
    return this.reasons.overLimit(why, { kind: 'values-apart', apart: isolated });
  }
}
