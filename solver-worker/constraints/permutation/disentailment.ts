import { NO_NODE } from '../../algorithms/path-search.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { PermutationFlow } from './flow.ts';
import { CutReasons } from './reasons.ts';

/** Complete: the two lists have no perfect matching. One that they have is the witness. */
export class NoPairing implements Check {
  private readonly flow: PermutationFlow;
  private readonly reasons: CutReasons;
  private stuck = NO_NODE;

  constructor(domains: Domains, x: readonly Var[], y: readonly Var[]) {
    this.flow = new PermutationFlow(domains, x, y);
    this.reasons = new CutReasons(this.flow);
  }

  run(watches: Literals): boolean {
    const { first, second } = this.flow;
    this.stuck = this.flow.repair();
    if (this.stuck !== NO_NODE) return true;
    for (let i = 0; i < first.variables.length; i++) {
      watches.canEqual(first.variables[i], first.values[i]);
      watches.canEqual(second.variables[i], second.values[i]);
    }
    return false;
  }

  explain(why: Premises): Explanation {
    const { first, second } = this.flow;
    if (this.stuck !== NO_NODE) return this.reasons.tooFewPartners(why, this.stuck);
    return {
      kind: 'pairing',
      scope: [...first.variables, ...second.variables],
      taken: [...first.values, ...second.values],
    };
  }
}
