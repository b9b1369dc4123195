import type { Engine } from '../../../engine/engine.ts';
import { ON_BOUNDS, ON_FIX, type Propagator } from '../../../engine/propagator.ts';
import { type Control, HOLD, NOT_HOLD, OPEN } from '../control.ts';
import { isNarrow, type LinearForm } from './form.ts';
import { LinearPropagator, WOULD_EQUAL, WOULD_EXCEED } from './linear-propagator.ts';

/** The least value of a signed sum: the total of its bounded terms, and which are unbounded. */
interface Least {
  readonly total: bigint;
  readonly unbounded: readonly number[];
}

/**
 * A linear form with an unbounded variable, or with sums past 2^53, in exact and slow arithmetic.
 * As soon as the domains allow, it hands over to `narrow`.
 */
export class WideLinear extends LinearPropagator {
  constructor(
    protected override readonly engine: Engine,
    form: LinearForm,
    control: Control,
    private readonly narrow: Propagator,
  ) {
    super(engine, form, control, false);
  }

  override attach(): void {
    this.wakeOn(ON_BOUNDS, this.form.variables);
    this.wakeOn(ON_FIX, [this.control.b]);
    this.engine.addDormant(this.narrow, 'plain');
  }

  propagate(): boolean {
    const { engine, form } = this;
    if (isNarrow(engine, form)) {
      engine.scheduler.activate(this.narrow.id);
      return this.retire();
    }
    const demand = this.control.demand();
    const bound = BigInt(form.bound);
    const isEquation = form.comparison === '=';
    if (this.exceeds(1, bound)) return this.conclude(false, 1);
    if (this.exceeds(-1, isEquation ? -bound : -bound - 1n)) return this.conclude(!isEquation, -1);
    if (demand === HOLD) return this.tighten(1, bound) && (!isEquation || this.tighten(-1, -bound));
    if (demand === NOT_HOLD && !isEquation) return this.tighten(-1, -bound - 1n);
    if (demand !== NOT_HOLD && demand !== OPEN) return this.retire();
    return !isEquation || this.avoidEquality(bound, demand === NOT_HOLD);
  }

  private leastOfTerm(i: number, direction: number): bigint | null {
    const coefficient = this.form.coefficients[i] * direction;
    const x = this.form.variables[i];
    const end = coefficient > 0 ? this.engine.lower(x) : this.engine.upper(x);
    return Number.isFinite(end) ? BigInt(coefficient) * BigInt(end) : null;
  }

  private least(direction: number): Least {
    let total = 0n;
    const unbounded: number[] = [];
    for (let i = 0; i < this.form.variables.length; i++) {
      const term = this.leastOfTerm(i, direction);
      if (term === null) unbounded.push(i);
      else total += term;
    }
    return { total, unbounded };
  }

  private exceeds(direction: number, limit: bigint): boolean {
    const { total, unbounded } = this.least(direction);
    return unbounded.length === 0 && total > limit;
  }

  /** Enforces `direction * sum <= limit`. */
  private tighten(direction: number, limit: bigint): boolean {
    const { engine, form } = this;
    const { total, unbounded } = this.least(direction);
    if (unbounded.length > 1) return true;
    return (unbounded.length === 1 ? unbounded : [...form.variables.keys()]).every((i) => {
      const x = form.variables[i];
      const coefficient = form.coefficients[i] * direction;
      const room = limit - total + (this.leastOfTerm(i, direction) ?? 0n);
      const steps = Number(floorDivide(room, BigInt(Math.abs(coefficient))));
      const detail = direction * WOULD_EXCEED;
      return coefficient > 0
        ? engine.setMax(x, steps, this, detail)
        : engine.setMin(x, 0 - steps, this, detail);
    });
  }

  /** Requires that the bound lies between the least and the greatest sum. */
  private avoidEquality(bound: bigint, mayPrune: boolean): boolean {
    const { engine, form } = this;
    const open = form.variables.filter((x) => !engine.isFixed(x));
    if (open.length === 0) return this.conclude(true, 0);
    if (open.length > 1 || !mayPrune) return true;
    const [last] = open;
    const remainder = form.variables.reduce(
      (rest, x, i) =>
        x === last ? rest : rest - BigInt(form.coefficients[i]) * BigInt(engine.min(x)),
      bound,
    );
    const coefficient = BigInt(form.coefficients[form.variables.indexOf(last)]);
    return (
      remainder % coefficient !== 0n ||
      engine.remove(last, Number(remainder / coefficient), this, WOULD_EQUAL)
    );
  }
}

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}
