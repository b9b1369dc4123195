import { bitsUpTo, lowestBit } from '../../../engine/bits.ts';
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
  /** A bit for each term, which is cleared once that is seen to be fixed. */
  private readonly open: Cell;
  /** How many of those words, from the first on, are known to have fixed terms alone. */
  private readonly emptyWords: Cell;
  /** Of each term when it was posted. */
  private readonly widths: Float64Array;

  constructor(engine: Engine, form: LinearForm, control: Control) {
    super(engine, form, control);
    this.sum = engine.sums.add(form.coefficients, form.variables);
    const last = form.variables.length - 1;
    this.open = engine.trail.allocate((last >> 5) + 1, -1);
    engine.trail.set(this.open + (last >> 5), bitsUpTo(last & 31));
    this.emptyWords = engine.trail.allocate(1, 0);
    const terms = form.variables.map((x, i) => {
      const coefficient = form.coefficients[i];
      return { x, coefficient, width: Math.abs(coefficient) * (engine.max(x) - engine.min(x)) };
    });
    terms.sort((a, b) => b.width - a.width);
    this.variables.set(terms.map(({ x }) => x));
    this.coefficients.set(terms.map(({ coefficient }) => coefficient));
    this.widths = Float64Array.from(terms, ({ width }) => width);
  }

  protected measure(): void {
    const { trail } = this.engine;
    this.roomAbove = this.form.bound - trail.get(this.sum);
    this.roomBelow = trail.get(this.sum + 1) - this.form.bound;
  }

  protected firstOpen(): number {
    const { engine, variables } = this;
    const { trail } = engine;
    let position = 32 * trail.get(this.emptyWords);
    while (engine.isFixed(variables[position])) position++;
    trail.set(this.emptyWords, position >> 5);
    return position;
  }

  protected tightenWider(room: number, up: number, down: number): boolean {
    const { engine, variables, widths } = this;
    const { trail } = engine;
    const firstWord = trail.get(this.emptyWords);
    for (let word = firstWord; 32 * word < widths.length && widths[32 * word] > room; word++) {
      let open = trail.get(this.open + word);
      for (let rest = open; rest !== 0; rest &= rest - 1) {
        const position = 32 * word + lowestBit(rest);
        if (widths[position] <= room) break;
        const x = variables[position];
        if (!engine.isFixed(x) && !this.tightenTerm(position, up, down)) return false;
        if (engine.isFixed(x)) open ^= rest & -rest;
      }
      trail.set(this.open + word, open);
      if (open === 0 && word === trail.get(this.emptyWords)) trail.add(this.emptyWords, 1);
    }
    return true;
  }
}
