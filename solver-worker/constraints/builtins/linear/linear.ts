import type { Engine } from '../../../engine/engine.ts';
import type { Past } from '../../../engine/reason.ts';
import type { Cell } from '../../../engine/trail.ts';
import { type Control, HOLD, NOTHING, OPEN } from '../control.ts';
import type { LinearForm } from './form.ts';
import { LinearPropagator, WOULD_EQUAL, WOULD_EXCEED } from './linear-propagator.ts';

/** A narrow linear form, by bounds. Its subclasses differ in how they add the terms up. */
export abstract class Linear extends LinearPropagator {
  /** The terms, in the subclass's order. Those before the one in `firstOpen` are fixed. */
  protected readonly variables: Int32Array;
  protected readonly coefficients: Float64Array;
  protected readonly firstOpen: Cell;

  /** The bound less the least sum, and the greatest sum less the bound. */
  protected roomAbove = 0;
  protected roomBelow = 0;
  private readonly isEquation: boolean;

  constructor(engine: Engine, form: LinearForm, control: Control) {
    super(engine, form, control, true);
    this.variables = Int32Array.from(form.variables);
    this.coefficients = Float64Array.from(form.coefficients);
    this.firstOpen = engine.trail.allocate(1, 0);
    this.isEquation = form.comparison === '=';
  }

  /** Sets both rooms, and returns the position of the first open term. */
  protected abstract measure(): number;

  /** A position from which no term's values spread further than `room`. */
  protected abstract endOfWider(room: number): number;

  recall(past: Past, detail: number): void {
    this.recallNarrow(past, detail);
  }

  propagate(): boolean {
    const demand = this.control.demand();
    if (demand === NOTHING) return this.retire();
    const first = this.measure();
    const { roomAbove, roomBelow } = this;
    if (roomAbove < 0) return this.conclude(false, 1);
    if (!this.isEquation) {
      if (roomBelow <= 0) return this.conclude(true, -1);
      if (demand === OPEN) return true;
      return demand === HOLD
        ? this.tighten(first, roomAbove, Infinity)
        : this.tighten(first, Infinity, roomBelow - 1);
    }
    if (roomBelow < 0) return this.conclude(false, -1);
    if (first === this.variables.length) return this.conclude(true, 0);
    if (demand === HOLD) return this.tighten(first, roomAbove, roomBelow);
    return demand === OPEN || this.excludeIfLast(first);
  }

  /** No term may be more than `up` above its least value, nor more than `down` below its greatest. */
  private tighten(first: number, up: number, down: number): boolean {
    const { engine, variables, coefficients } = this;
    const room = up < down ? up : down;
    let exact = true;
    for (let i = first, end = this.endOfWider(room); i < end; i++) {
      const x = variables[i];
      const min = engine.min(x);
      const max = engine.max(x);
      if (min === max) continue;
      const size = Math.abs(coefficients[i]);
      const width = size * (max - min);
      if (width <= room) continue;
      const sign = coefficients[i] > 0 ? 1 : -1;
      const rise = sign > 0 ? up : down;
      const fall = sign > 0 ? down : up;
      if (width > rise) {
        if (!engine.setMax(x, (min + Math.floor(rise / size)) | 0, this, sign * WOULD_EXCEED))
          return false;
        if (size * (engine.max(x) - min) !== rise) exact = false;
      }
      if (width > fall) {
        if (!engine.setMin(x, (max - Math.floor(fall / size)) | 0, this, -sign * WOULD_EXCEED))
          return false;
        if (size * (max - engine.min(x)) !== fall) exact = false;
      }
    }
    // One pass is enough for an equation unless rounding or a hole moved a bound further.
    return exact || !this.isEquation || this.runAgain();
  }

  /** The last open term must not complete the equation. */
  private excludeIfLast(position: number): boolean {
    const { engine, roomAbove, roomBelow } = this;
    const x = this.variables[position];
    const coefficient = this.coefficients[position];
    if (Math.abs(coefficient) * (engine.max(x) - engine.min(x)) < roomAbove + roomBelow)
      return true;
    const value = (coefficient > 0 ? engine.min(x) : engine.max(x)) + roomAbove / coefficient;
    if (roomAbove % coefficient !== 0) return this.retire();
    return engine.remove(x, value | 0, this, WOULD_EQUAL) && this.retire();
  }
}
