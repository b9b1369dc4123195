import type { Domains, Var } from './domains.ts';
import type { Cell } from './trail.ts';

const MIN = 0;
const MAX = 1;

/**
 * Weighted sums whose least and greatest values follow each change of a bound, so that a long sum
 * need not be added up again. They live in the trail, and so must fit 32 bits.
 */
export class Sums {
  /**
   * Per variable, null or: the cells of the bounds last counted, then for each sum that it is in,
   * its coefficient and the cells that follow its min and its max.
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
      const [byMin, byMax] = coefficients[i] > 0 ? [sum, sum + 1] : [sum + 1, sum];
      terms.push(coefficients[i], byMin, byMax);
      trail.add(byMin, Math.imul(coefficients[i], domains.min(x)));
      trail.add(byMax, Math.imul(coefficients[i], domains.max(x)));
    });
    return sum;
  }

  /** Call after `x` changed. */
  update(x: Var): void {
    const terms = this.terms[x];
    if (terms === null) return;
    this.follow(terms, MIN, this.domains.min(x));
    this.follow(terms, MAX, this.domains.max(x));
  }

  private follow(terms: readonly number[], side: number, bound: number): void {
    const { trail } = this.domains;
    const shift = (bound - trail.get(terms[0] + side)) | 0;
    if (shift === 0) return;
    trail.add(terms[0] + side, shift);
    for (let i = 1; i < terms.length; i += 3)
      trail.add(terms[i + 1 + side], Math.imul(terms[i], shift));
  }
}
