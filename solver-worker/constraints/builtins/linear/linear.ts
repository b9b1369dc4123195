import type { Engine } from '../../../engine/engine.ts';
import type { Cell } from '../../../engine/trail.ts';
import { type Control, HOLD, NOT_HOLD, OPEN } from '../control.ts';
import type { LinearForm } from './form.ts';
import { LinearPropagator } from './linear-propagator.ts';

/**
 * A narrow linear form, by bounds. Fixed terms move to the front and are added up once, so a run
 * costs only the terms that are still open.
 */
export class Linear extends LinearPropagator {
  private readonly variables: Int32Array;
  private readonly coefficients: number[];
  private readonly isEquation: boolean;
  private readonly fixedCount: Cell;
  /** Entry k is the bound less the first k terms, which backtracking cannot make stale. */
  private readonly remainders: number[];

  /** Set by `measure`: how far the sum can be below and above the bound, and the widest term. */
  private roomAbove = 0;
  private roomBelow = 0;
  private widest = 0;

  constructor(engine: Engine, form: LinearForm, control: Control) {
    super(engine, form, control, true);
    this.variables = Int32Array.from(form.variables);
    this.coefficients = [...form.coefficients];
    this.isEquation = form.comparison === '=';
    this.fixedCount = engine.trail.allocate(1, 0);
    this.remainders = [form.bound, ...form.coefficients];
  }

  propagate(): boolean {
    const demand = this.control.demand();
    if (demand !== HOLD && demand !== NOT_HOLD && demand !== OPEN) return this.retire();
    const first = this.measure();
    const { roomAbove, roomBelow, isEquation } = this;
    if (roomAbove < 0) return this.conclude(false, 1);
    if (isEquation) {
      if (roomBelow < 0) return this.conclude(false, -1);
      if (first === this.variables.length) return this.conclude(true, 0);
      if (demand === HOLD) return this.tighten(first, roomAbove, roomBelow);
      return demand === OPEN || first < this.variables.length - 1 || this.exclude(first);
    }
    if (roomBelow <= 0) return this.conclude(true, -1);
    if (demand === HOLD) return this.tighten(first, roomAbove, this.widest);
    return demand === OPEN || this.tighten(first, this.widest, roomBelow - 1);
  }

  /** Returns the position of the first open term. */
  private measure(): number {
    const { engine, variables, coefficients, remainders } = this;
    let first = engine.trail.get(this.fixedCount);
    let least = 0;
    let spread = 0;
    let widest = 0;
    for (let i = first; i < variables.length; i++) {
      const x = variables[i];
      const coefficient = coefficients[i];
      const min = engine.min(x);
      const max = engine.max(x);
      if (min === max) {
        variables[i] = variables[first];
        coefficients[i] = coefficients[first];
        variables[first] = x;
        coefficients[first] = coefficient;
        remainders[first + 1] = remainders[first] - coefficient * min;
        first++;
      } else {
        const width = Math.abs(coefficient) * (max - min);
        least += coefficient * (coefficient > 0 ? min : max);
        spread += width;
        if (width > widest) widest = width;
      }
    }
    engine.trail.set(this.fixedCount, first);
    this.roomAbove = remainders[first] - least;
    this.roomBelow = spread - this.roomAbove;
    this.widest = widest;
    return first;
  }

  /** No term may exceed its least value by more than `up`, nor its greatest by less than `down`. */
  private tighten(first: number, up: number, down: number): boolean {
    if (this.widest <= up && this.widest <= down) return true;
    const { engine, variables, coefficients } = this;
    let exact = true;
    for (let i = first; i < variables.length; i++) {
      const x = variables[i];
      const sign = coefficients[i] > 0 ? 1 : -1;
      const size = coefficients[i] * sign;
      const min = engine.min(x);
      const max = engine.max(x);
      const width = size * (max - min);
      const rise = sign > 0 ? up : down;
      const fall = sign > 0 ? down : up;
      if (width > rise) {
        engine.tracer?.because(this.becauseOfSum(sign, x));
        if (!engine.setMax(x, min + Math.floor(rise / size))) return false;
        if (size * (engine.max(x) - min) !== rise) exact = false;
      }
      if (width > fall) {
        engine.tracer?.because(this.becauseOfSum(-sign, x));
        if (!engine.setMin(x, max - Math.floor(fall / size))) return false;
        if (size * (max - engine.min(x)) !== fall) exact = false;
      }
    }
    // One pass is enough for an equation unless rounding or a hole moved a bound further.
    return exact || !this.isEquation || this.runAgain();
  }

  /** The last open term must not complete the equation. */
  private exclude(last: number): boolean {
    const x = this.variables[last];
    const coefficient = this.coefficients[last];
    const remainder = this.remainders[last];
    if (remainder % coefficient !== 0) return this.retire();
    this.engine.tracer?.because(this.becauseFixed(x));
    return this.engine.remove(x, remainder / coefficient + 0) && this.retire();
  }
}
