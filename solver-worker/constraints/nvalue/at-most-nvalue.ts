import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_BOUNDS, ON_CHANGE, ON_MAX, Propagator } from '../../engine/propagator.ts';
import type { Reason } from '../../engine/reason.ts';
import { FewestValues } from './fewest-values.ts';
import { ApartReasons } from './reasons.ts';

/**
 * nvalue(variables) <= limit + offset, bounds consistent. When the fewest values possible are also
 * the most allowed, every variable must stay inside the kernels of the piercing.
 */
export class AtMostNValue extends Propagator {
  private readonly fewest: FewestValues;

  private readonly reasons: ApartReasons;
  private readonly overLimit: Reason = {
    explain: (why, allowed) =>
      this.reasons.overLimit(why, { kind: 'too-many-values', apart: this.fewest.apart(), allowed }),
  };
  private readonly least: Reason = {
    explain: (why) => this.reasons.least(why, this.fewest.apart()),
  };
  private readonly noneToSpare: Reason = {
    explain: (why, kernel) => this.reasons.noneToSpare(why, this.fewest.apart(kernel)),
  };

  /** @param heedsHoles Whether to go beyond bounds: see `FewestValues`. */
  constructor(
    engine: Engine,
    private readonly limit: Var,
    variables: readonly Var[],
    private readonly offset: number = 0,
    private readonly heedsHoles: boolean = false,
    isExact: boolean = false,
  ) {
    super(engine, [limit, ...variables], LINEAR_TIME);
    this.fewest = new FewestValues(engine, variables, heedsHoles);
    this.reasons = new ApartReasons(engine, this.fewest.variables, limit, offset, isExact);
  }

  attach(): void {
    this.wakeOn(ON_MAX, [this.limit]);
    this.wakeOn(this.heedsHoles ? ON_CHANGE : ON_BOUNDS, this.fewest.variables);
  }

  propagate(): boolean {
    const { engine, fewest, limit, offset } = this;
    if (fewest.variables.length <= engine.min(limit) + offset) return this.retire();
    const needed = fewest.compute();
    const allowed = engine.max(limit) + offset;
    if (needed > allowed) return engine.fail(this.overLimit, allowed);
    if (needed === allowed && !this.keepKernels()) return false;
    return engine.setMin(limit, needed - offset, this.least);
  }

  private keepKernels(): boolean {
    const { engine, fewest } = this;
    const { variables, isolated, piercing } = fewest;
    const { kernelStarts, kernelEnds, count } = piercing;
    piercing.sweepDown();
    for (let i = 0; i < variables.length; i++) {
      const x = variables[i];
      if (isolated.isIsolated[i] !== 0 || engine.isFixed(x)) continue;
      for (let kernel = piercing.kernelOf[i]; kernel <= count; kernel++) {
        const from = kernel === 0 ? engine.min(x) : kernelEnds[kernel - 1] + 1;
        if (from > engine.max(x)) break;
        const to = kernel === count ? engine.max(x) : kernelStarts[kernel] - 1;
        if (!engine.removeRange(x, from, to, this.noneToSpare, kernel)) return false;
      }
    }
    return true;
  }
}
