import type { Domains, Var } from './domains.ts';
import type { Cell } from './trail.ts';

/**
 * Weighted sums whose least and greatest values follow each change of a bound, so that a long sum
 * need not be added up again. They live in the trail, and so must fit 32 bits.
 */
export class Sums {
  /**
   * Per variable, null or: the cells of the bounds last counted, then the cells and the coefficient
   * of each sum that it is in.
   */
  private readonly terms: (number[] | null)[] = [];

  constructor(private readonly domains: Domains) {}

  addVariable(): void {
    this.terms.push(null);
  }

  /** Returns the cell of the sum's least value. The next cell has its greatest. */
  add(coefficients: readonly number[], variables: readonly Var[]): Cell {
    const { domains } = this;
    const { trail } = domains;
    const sum = trail.allocate(2, 0);
    variables.forEach((x, i) => {
      const terms = (this.terms[x] ??= [trail.allocate(2, 0)]);
      trail.set(terms[0], domains.min(x));
      trail.set(terms[0] + 1, domains.max(x));
      terms.push(sum, coefficients[i]);
      this.shift(sum, coefficients[i], domains.min(x), domains.max(x));
    });
    return sum;
  }

  /** Call after `x` changed. */
  update(x: Var): void {
    const terms = this.terms[x];
    if (terms !== null) this.count(x, terms);
  }

  private count(x: Var, terms: readonly number[]): void {
    const { domains } = this;
    const { trail } = domains;
    const minShift = domains.min(x) - trail.get(terms[0]);
    const maxShift = domains.max(x) - trail.get(terms[0] + 1);
    trail.set(terms[0], domains.min(x));
    trail.set(terms[0] + 1, domains.max(x));
    for (let i = 1; i < terms.length; i += 2)
      this.shift(terms[i], terms[i + 1], minShift, maxShift);
  }

  private shift(sum: Cell, coefficient: number, minShift: number, maxShift: number): void {
    const { trail } = this.domains;
    const least = Math.imul(coefficient, coefficient > 0 ? minShift : maxShift);
    const greatest = Math.imul(coefficient, coefficient > 0 ? maxShift : minShift);
    trail.set(sum, (trail.get(sum) + least) | 0);
    trail.set(sum + 1, (trail.get(sum + 1) + greatest) | 0);
  }
}
