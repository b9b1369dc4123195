import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { CONSTANT_TIME, ON_BOUNDS, Propagator } from '../../../engine/propagator.ts';
import type { Range } from '../../../engine/ranges.ts';
import type { Explanation, Past, Premises, Reason } from '../../../engine/reason.ts';
import { explainOperation } from './reasons.ts';

export const FROM_OWN_BOUND = 1;

export const NONZERO_DIVISOR: Reason = {
  explain: (why) => ({ kind: 'divisor', divisor: why.pruned }),
};

/** The least result for an operand of at least `a` and a positive divisor in `low..high`. */
export type Least = (a: number, low: number, high: number) => number;

/**
 * z = x op y, by bounds. Bounds are read as `lower` and `upper`, so nothing is concluded from the
 * engine's limit. A product past 2^53 is rounded, but it is then far beyond every domain anyway.
 */
export abstract class Operation extends Propagator {
  constructor(
    engine: Engine,
    protected readonly x: Var,
    protected readonly y: Var,
    protected readonly z: Var,
  ) {
    super(engine, [x, y, z], CONSTANT_TIME);
  }

  attach(): void {
    this.wakeOn(ON_BOUNDS);
  }

  abstract image(x: Range, y: Range): Range | null;

  /** A pruning follows from the bounds of the other two operands, and its own if `detail` says so. */
  explain(why: Premises, detail: number): Explanation {
    const { scope } = this;
    const position = scope.indexOf(why.pruned);
    const others = scope.filter((_, i) => i !== position);
    const read = detail === FROM_OWN_BOUND ? [why.pruned, ...others] : others;
    return explainOperation(why, this, scope, read);
  }

  recall(past: Past, detail: number): void {
    const { scope } = this;
    const position = detail === FROM_OWN_BOUND ? -1 : scope.indexOf(past.pruned);
    for (let i = 0; i < scope.length; i++) if (i !== position) past.bounds(scope[i]);
  }

  protected narrow(target: Var, min: number, max: number): boolean {
    // Adding 0 turns a negative zero into a plain one.
    return this.engine.setMin(target, min + 0, this) && this.engine.setMax(target, max + 0, this);
  }

  /** Removes the values of `target` that are nearer to 0 than `least`. */
  protected keepAway(target: Var, least: number): boolean {
    return least <= 0 || this.engine.removeRange(target, 1 - least, least - 1, this);
  }

  /**
   * Narrows `target` to the values that `a` and a non-zero `divisor` allow, by taking the positive
   * and the negative divisors in turn. Changing the sign of `a` or `divisor` changes the target's.
   */
  protected narrowByDivisor(target: Var, a: Var, divisor: Var, least: Least): boolean {
    const { engine } = this;
    const low = engine.lower(divisor);
    const high = engine.upper(divisor);
    let min = Infinity;
    let max = -Infinity;
    if (high > 0) {
      min = least(engine.lower(a), Math.max(low, 1), high);
      max = -least(-engine.upper(a), Math.max(low, 1), high);
    }
    if (low < 0) {
      min = Math.min(min, least(-engine.upper(a), Math.max(-high, 1), -low));
      max = Math.max(max, -least(engine.lower(a), Math.max(-high, 1), -low));
    }
    return this.narrow(target, min, max);
  }

  protected leastMagnitude(x: Var): number {
    return Math.max(0, this.engine.min(x), -this.engine.max(x));
  }

  protected greatestMagnitude(x: Var): number {
    return Math.max(-this.engine.lower(x), this.engine.upper(x));
  }
}

export const leastQuotient: Least = (a, low, high) => (a >= 0 ? a / high : a / low);
