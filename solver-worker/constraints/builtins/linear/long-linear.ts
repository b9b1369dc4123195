import type { Engine } from '../../../engine/engine.ts';
import type { Cell } from '../../../engine/trail.ts';
import type { Control } from '../control.ts';
import type { LinearForm } from './form.ts';
import { Linear } from './linear.ts';

/**
 * Has the engine keep its sum up to date, and sorts its terms widest first. A run then costs only
 * the terms that could be wider than the room left: most often none.
 */
export class LongLinear extends Linear {
  private readonly sum: Cell;
  /** Of each term when it was posted. */
  private readonly widths: Float64Array;

  constructor(engine: Engine, form: LinearForm, control: Control) {
    super(engine, form, control);
    this.sum = engine.sums.add(form.coefficients, form.variables);
    const terms = form.variables.map((x, i) => {
      const coefficient = form.coefficients[i];
      return { x, coefficient, width: Math.abs(coefficient) * (engine.max(x) - engine.min(x)) };
    });
    terms.sort((a, b) => b.width - a.width);
    this.variables.set(terms.map(({ x }) => x));
    this.coefficients.set(terms.map(({ coefficient }) => coefficient));
    this.widths = Float64Array.from(terms, ({ width }) => width);
  }

  protected measure(): number {
    const { engine, variables } = this;
    const { trail } = engine;
    let first = trail.get(this.firstOpen);
    while (first < variables.length && engine.isFixed(variables[first])) first++;
    trail.set(this.firstOpen, first);
    this.roomAbove = this.form.bound - trail.get(this.sum);
    this.roomBelow = trail.get(this.sum + 1) - this.form.bound;
    return first;
  }

  protected endOfWider(room: number): number {
    const { widths } = this;
    if (widths[0] <= room) return 0;
    let end = widths.length;
    if (widths[end - 1] > room) return end;
    for (let start = 0; start < end;) {
      const middle = (start + end) >> 1;
      if (widths[middle] > room) start = middle + 1;
      else end = middle;
    }
    return end;
  }
}
