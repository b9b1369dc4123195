import type { Engine } from '../../../engine/engine.ts';
import type { Past } from '../../../engine/reason.ts';
import { type Control, HOLD, NOTHING, OPEN } from '../control.ts';
import type { LinearForm } from './form.ts';
import { LinearPropagator, WOULD_EQUAL, WOULD_EXCEED } from './linear-propagator.ts';

/** A narrow linear form, by bounds. Its subclasses differ in how they add the terms up. */
export abstract class Linear extends LinearPropagator {
  /** The terms, in the subclass's order. */
  protected readonly variables: Int32Array;
  protected readonly coefficients: Float64Array;

  /** The bound less the least sum, and the greatest sum less the bound. */
  protected roomAbove = 0;
  protected roomBelow = 0;
  private readonly isEquation: boolean;
  /** Whether rounding or a hole moved a bound further than the room asked for. */
  private overshot = false;

  constructor(engine: Engine, form: LinearForm, control: Control) {
    super(engine, form, control, true);
    this.variables = Int32Array.from(form.variables);
    this.coefficients = Float64Array.from(form.coefficients);
    this.isEquation = form.comparison === '=';
  }

  /** Sets both rooms. */
  protected abstract measure(): void;

  /** The position of the first open term. There must be one. */
  protected abstract firstOpen(): number;

  /** Calls `tightenTerm` at least for each term whose values spread further than `room`. */
  protected abstract tightenWider(room: number, up: number, down: number): boolean;

  recall(past: Past, detail: number): void {
    this.recallNarrow(past, detail);
  }

  propagate(): boolean {
    const demand = this.control.demand();
    if (demand === NOTHING) return this.retire();
    this.measure();
    const { roomAbove, roomBelow } = this;
    if (roomAbove < 0) return this.conclude(false, 1);
    if (!this.isEquation) {
      if (roomBelow <= 0) return this.conclude(true, -1);
      if (demand === OPEN) return true;
      return demand === HOLD
        ? this.tighten(roomAbove, Infinity)
        : this.tighten(Infinity, roomBelow - 1);
    }
    if (roomBelow < 0) return this.conclude(false, -1);
    if (roomAbove + roomBelow === 0) return this.conclude(true, 0);
    if (demand === HOLD) return this.tighten(roomAbove, roomBelow);
    return demand === OPEN || this.excludeIfLast(this.firstOpen());
  }

  /** No term may be more than `up` above its least value, nor more than `down` below its greatest. */
  private tighten(up: number, down: number): boolean {
    this.overshot = false;
    if (!this.tightenWider(up < down ? up : down, up, down)) return false;
    return !this.overshot || !this.isEquation || this.runAgain();
  }

  protected tightenTerm(position: number, up: number, down: number): boolean {
    const { engine } = this;
    const x = this.variables[position];
    const min = engine.min(x);
    const max = engine.max(x);
    const size = Math.abs(this.coefficients[position]);
    const width = size * (max - min);
    const sign = this.coefficients[position] > 0 ? 1 : -1;
    const rise = sign > 0 ? up : down;
    const fall = sign > 0 ? down : up;
    if (width > rise) {
      if (!engine.setMax(x, (min + stepsIn(rise, size)) | 0, this, sign * WOULD_EXCEED))
        return false;
      if (size * (engine.max(x) - min) !== rise) this.overshot = true;
    }
    if (width > fall) {
      if (!engine.setMin(x, (max - stepsIn(fall, size)) | 0, this, -sign * WOULD_EXCEED))
        return false;
      if (size * (max - engine.min(x)) !== fall) this.overshot = true;
    }
    return true;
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

/** A division is slow, and most terms are Booleans or have no coefficient. */
function stepsIn(room: number, size: number): number {
  return room < size ? 0 : size === 1 ? room : Math.floor(room / size);
}
