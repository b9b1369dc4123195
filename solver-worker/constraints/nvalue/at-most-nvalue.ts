import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { maxOf } from '../../engine/legacy.ts';
import { LINEAR_TIME, ON_BOUNDS, ON_CHANGE, ON_MAX, Propagator } from '../../engine/propagator.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { FewestValues } from './fewest-values.ts';

/**
 * nvalue(variables) <= limit + offset, bounds consistent. When the fewest values possible are also
 * the most allowed, every variable must stay inside the kernels of the piercing.
 */
export class AtMostNValue extends Propagator {
  private readonly fewest: FewestValues;

  /** @param heedsHoles Whether to go beyond bounds: see `FewestValues`. */
  constructor(
    engine: Engine,
    private readonly limit: Var,
    variables: readonly Var[],
    private readonly offset: number = 0,
    private readonly heedsHoles: boolean = false,
  ) {
    super(engine, [limit, ...variables], LINEAR_TIME);
    this.fewest = new FewestValues(engine, variables, heedsHoles);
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
    if (needed > allowed) {
      engine.tracer?.because(this.atLimit('too-many-values', fewest.apart(), [needed, allowed]));
      return false;
    }
    if (needed === allowed && !this.keepKernels(allowed)) return false;
    if (needed - offset <= engine.min(limit)) return true;
    engine.tracer?.because({
      kind: 'values-apart',
      variables: fewest.apart(),
      values: [needed],
      premises: fewest.premises(fewest.apart()),
    });
    return engine.setMin(limit, needed - offset);
  }

  private keepKernels(allowed: number): boolean {
    const { engine, fewest } = this;
    const { variables, loners, piercing } = fewest;
    const { kernelStarts, kernelEnds, count } = piercing;
    piercing.sweepDown();
    for (let i = 0; i < variables.length; i++) {
      const x = variables[i];
      if (loners.isLoner[i] !== 0 || engine.isFixed(x)) continue;
      for (let kernel = piercing.kernelOf[i]; kernel <= count; kernel++) {
        const from = kernel === 0 ? engine.min(x) : kernelEnds[kernel - 1] + 1;
        if (from > engine.max(x)) break;
        const to = kernel === count ? engine.max(x) : kernelStarts[kernel] - 1;
        if (!engine.intersects(x, from, to)) continue;
        engine.tracer?.because(
          this.atLimit('no-value-to-spare', fewest.apart(kernel), [allowed], x),
        );
        if (!engine.removeRange(x, from, to)) return false;
      }
    }
    return true;
  }

  private atLimit(kind: string, apart: Var[], values: number[], pruned?: Var): Evidence {
    const { fewest, limit } = this;
    // Only its own domain shows that the pruned variable shares nothing with a loner.
    const read = pruned !== undefined && fewest.loners.count > 0 ? [...apart, pruned] : apart;
    const premises = [...fewest.premises(read), maxOf(limit)];
    return { kind, variables: apart, values, premises };
  }
}
