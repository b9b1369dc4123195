import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { MostValues } from './most-values.ts';
import { CrowdReasons } from './reasons.ts';

/** Whether nvalue < limit + offset for sure. Complete: a large enough matching is the witness. */
export class FewValuesCheck implements Check {
  private readonly most: MostValues;
  private readonly reasons: CrowdReasons;
  /** The positions of just as many matched variables as the witness needs. */
  private readonly witness: Int32Array;
  private needed = 0;

  constructor(
    private readonly domains: Domains,
    private readonly limit: Var,
    variables: readonly Var[],
    private readonly offset: number,
    isExact: boolean = false,
  ) {
    this.most = new MostValues(domains, variables);
    this.reasons = new CrowdReasons(this.most, limit, offset, isExact);
    this.witness = new Int32Array(variables.length);
  }

  run(watches: Literals): boolean {
    const { domains, limit, witness } = this;
    const { variables, matching } = this.most;
    this.needed = Math.max(0, domains.min(limit) + this.offset);
    if (this.most.compute() < this.needed) return true;
    watches.canBeAtMost(limit, Math.max(domains.min(limit), -this.offset));
    for (let i = variables.length - 1, found = 0; found < this.needed; i--) {
      if (!matching.isMatched(i)) continue;
      watches.canEqual(variables[i], matching.valueAt(i));
      witness[found++] = i;
    }
    return false;
  }

  explain(why: Premises): Explanation {
    const { most, needed } = this;
    if (most.matching.size < needed) {
      most.findCrowd();
      return this.reasons.outOfReach(why);
    }
    const positions = [...this.witness.subarray(0, needed)].reverse();
    return {
      kind: 'values-example',
      matched: positions.map((i) => most.variables[i]),
      taken: positions.map((i) => most.matching.valueAt(i)),
    };
  }
}
