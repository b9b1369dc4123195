import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { FewestValues } from './fewest-values.ts';
import { ApartReasons } from './reasons.ts';

/**
 * Whether nvalue >= limit + offset for sure. Complete on intervals: the witness is a piercing with
 * too few points. Under `heedsHoles` it also finds whatever `IsolatedCheck` finds.
 */
export class ManyValuesCheck implements Check {
  private readonly fewest: FewestValues;
  private readonly reasons: ApartReasons;
  private bound = 0;
  private isProved = false;

  constructor(
    private readonly domains: Domains,
    private readonly limit: Var,
    variables: readonly Var[],
    private readonly offset: number,
    private readonly heedsHoles: boolean,
    isExact: boolean = false,
  ) {
    this.fewest = new FewestValues(domains, variables, heedsHoles);
    this.reasons = new ApartReasons(domains, this.fewest.variables, limit, offset - 1, isExact);
  }

  run(watches: Literals): boolean {
    const { domains, limit, offset } = this;
    this.bound = this.fewest.compute();
    this.isProved = this.bound >= domains.max(limit) + offset;
    if (this.isProved) return true;
    watches.canBeAtLeast(limit, Math.max(domains.min(limit), this.bound + 1 - offset));
    // No list has more values than variables, whatever their domains.
    if (domains.min(limit) + offset <= this.fewest.variables.length) this.watchPoints(watches);
    return false;
  }

  explain(why: Premises): Explanation {
    const { fewest } = this;
    if (this.isProved)
      return this.reasons.overLimit(why, { kind: 'values-apart', apart: fewest.apart() });
    const points = fewest.variables.map((_, i) => this.pointOf(i));
    return { kind: 'values-pierced', list: fewest.variables, points, fewest: this.bound };
  }

  /** While each variable can take its point, no sound check can say yes. */
  private watchPoints(watches: Literals): void {
    const { domains } = this;
    const { variables, isolated } = this.fewest;
    let allOnPoints = true;
    for (let i = 0; i < variables.length; i++) {
      if (isolated.isIsolated[i] === 1) continue;
      const point = this.pointOf(i);
      watches.canSpan(domains, variables[i], point);
      allOnPoints &&= domains.contains(variables[i], point);
    }
    if (allOnPoints || !this.heedsHoles) return;
    // Some point fell on a hole, so one more isolated variable could raise the bound.
    for (let i = 0; i < variables.length; i++) {
      if (isolated.isIsolated[i] === 0) isolated.watchSharing(i, watches);
    }
  }

  private pointOf(position: number): number {
    const { variables, isolated, piercing } = this.fewest;
    if (isolated.isIsolated[position] === 1) return this.domains.max(variables[position]);
    return piercing.kernelEnds[piercing.kernelOf[position]];
  }
}
