import { NO_NODE } from '../../algorithms/path-search.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { PermutationFlow } from './flow.ts';

/** Complete: the two lists have no perfect matching. One that they have is the witness. */
export class NoPairing implements Check {
  private readonly flow: PermutationFlow;
  private stuck = NO_NODE;

  constructor(domains: Domains, x: readonly Var[], y: readonly Var[]) {
    this.flow = new PermutationFlow(domains, x, y);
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

  explain(): Evidence {
    const { first, second } = this.flow;
    if (this.stuck !== NO_NODE) return this.flow.explainCut('too-few-partners', first, this.stuck);
    return {
      kind: 'pairing',
      variables: [...first.variables, ...second.variables],
      values: [...first.values, ...second.values],
    };
  }
}
