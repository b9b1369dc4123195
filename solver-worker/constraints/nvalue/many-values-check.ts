import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { maxOf } from '../../engine/legacy.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { FewestValues } from './fewest-values.ts';

/**
 * Whether nvalue >= limit + offset for sure. Complete on intervals: the witness is a piercing with
 * too few points. Under `heedsHoles` it also finds whatever the paper's count of loners finds.
 */
export class ManyValuesCheck implements Check {
  private readonly fewest: FewestValues;
  private bound = 0;
  private isProved = false;

  constructor(
    private readonly domains: Domains,
    private readonly limit: Var,
    variables: readonly Var[],
    private readonly offset: number,
    private readonly heedsHoles: boolean,
  ) {
    this.fewest = new FewestValues(domains, variables, heedsHoles);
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

  explain(): Evidence {
    const { fewest, bound, limit } = this;
    if (!this.isProved) {
      const values = [bound, ...fewest.variables.map((_, i) => this.pointOf(i))];
      return { kind: 'values-pierced', variables: fewest.variables, values };
    }
    const variables = fewest.apart();
    const premises = [...fewest.premises(variables), maxOf(limit)];
    return { kind: 'values-apart', variables, values: [bound], premises };
  }

  /** While each variable can take its point, no sound check can say yes. */
  private watchPoints(watches: Literals): void {
    const { domains } = this;
    const { variables, loners } = this.fewest;
    let allOnPoints = true;
    for (let i = 0; i < variables.length; i++) {
      if (loners.isLoner[i] === 1) continue;
      const point = this.pointOf(i);
      watches.canSpan(domains, variables[i], point);
      allOnPoints &&= domains.contains(variables[i], point);
    }
    if (allOnPoints || !this.heedsHoles) return;
    // Some point fell on a hole, so one more loner could raise the bound.
    for (let i = 0; i < variables.length; i++) {
      if (loners.isLoner[i] === 0) loners.watchSharing(i, watches);
    }
  }

  private pointOf(position: number): number {
    const { variables, loners, piercing } = this.fewest;
    if (loners.isLoner[position] === 1) return this.domains.max(variables[position]);
    return piercing.kernelEnds[piercing.kernelOf[position]];
  }
}
