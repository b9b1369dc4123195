import type { Domains, Var } from './domains.ts';
import { IntLists } from './int-lists.ts';
import type { Cell } from './trail.ts';

/**
 * Weighted sums whose least and greatest values follow each change of a bound, so that a long sum
 * need not be added up again. They live in the trail, and so must fit 32 bits.
 */
export class Sums {
  /** Per variable, for each sum that it is in: its coefficient, and the cell that follows its min. */
  private readonly terms = new IntLists();

  constructor(private readonly domains: Domains) {}

  addVariable(): void {
    this.terms.addLists(1);
  }

  /** Returns the cell of the sum's least value. The next cell has its greatest. */
  add(coefficients: readonly number[], variables: readonly Var[]): Cell {
    const { domains } = this;
    const { trail } = domains;
    const sum = trail.allocate(2, 0);
    variables.forEach((x, i) => {
      const [byMin, byMax] = coefficients[i] > 0 ? [sum, sum + 1] : [sum + 1, sum];
      this.terms.push(x, coefficients[i]);
      this.terms.push(x, byMin);
      trail.add(byMin, Math.imul(coefficients[i], domains.min(x)));
      trail.add(byMax, Math.imul(coefficients[i], domains.max(x)));
    });
    return sum;
  }

  /** Call after the bounds of `x` moved from these. */
  update(x: Var, min: number, max: number): void {
    if (this.terms.start(x) < this.terms.end(x)) this.follow(x, min, max);
  }

  private follow(x: Var, min: number, max: number): void {
    const { domains, terms } = this;
    const { trail } = domains;
    const { items } = terms;
    const minShift = (domains.min(x) - min) | 0;
    const maxShift = (domains.max(x) - max) | 0;
    for (let at = terms.start(x), end = terms.end(x); at < end; at += 2) {
      const coefficient = items[at];
      const byMin = items[at + 1];
      if (minShift !== 0) trail.add(byMin, Math.imul(coefficient, minShift));
      if (maxShift !== 0)
        trail.add(coefficient > 0 ? byMin + 1 : byMin - 1, Math.imul(coefficient, maxShift));
    }
  }
}
