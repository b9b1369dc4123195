import type { Engine } from '../../../engine/engine.ts';
import type { Cell } from '../../../engine/trail.ts';
import type { Control } from '../control.ts';
import type { LinearForm } from './form.ts';
import { Linear } from './linear.ts';

/** Adds up the open terms at each run. Fixed terms move to the front and are added only once. */
export class ShortLinear extends Linear {
  /** Entry k is the bound less the first k terms, which backtracking cannot make stale. */
  private readonly remainders: Float64Array;
  private readonly fixedCount: Cell;
  private widest = 0;

  constructor(engine: Engine, form: LinearForm, control: Control) {
    super(engine, form, control);
    this.fixedCount = engine.trail.allocate(1, 0);
    this.remainders = new Float64Array(form.variables.length + 1).fill(form.bound);
  }

  protected measure(): void {
    const { engine, variables, coefficients, remainders } = this;
    let first = this.firstOpen();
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
  }

  protected firstOpen(): number {
    return this.engine.trail.get(this.fixedCount);
  }

  protected tightenWider(room: number, up: number, down: number): boolean {
    if (this.widest <= room) return true;
    for (let i = this.firstOpen(); i < this.variables.length; i++)
      if (!this.tightenTerm(i, up, down)) return false;
    return true;
  }
}
