import type { Domains, Var } from '../../engine/domains.ts';
import { boundsOf, domainOf } from '../../engine/legacy.ts';
import type { Premise } from '../../engine/legacy.ts';
import { Loners } from './loners.ts';
import { Piercing } from './piercing.ts';

/**
 * A lower bound on the number of distinct values, exact on intervals: the size of a smallest
 * piercing. With holes the exact number is NP-hard, but loners can be counted apart.
 */
export class FewestValues {
  readonly variables: readonly Var[];
  readonly loners: Loners;
  /** Of the variables that are not loners. */
  readonly piercing: Piercing;

  constructor(
    private readonly domains: Domains,
    variables: readonly Var[],
    private readonly heedsHoles: boolean,
  ) {
    this.variables = [...new Set(variables)];
    this.loners = new Loners(domains, this.variables);
    this.piercing = new Piercing(domains, this.variables, this.loners.isLoner);
  }

  compute(): number {
    // Without holes, the piercing already spends a point on each loner.
    if (this.heedsHoles && this.anyHoles()) this.loners.find();
    else this.loners.clear();
    return this.loners.count + this.piercing.sweepUp();
  }

  /**
   * As many variables as the bound, no two of which can be equal. None but a loner can take a value
   * in the gap just below the given kernel.
   */
  apart(kernel: number = this.piercing.count): Var[] {
    const { endedBy, startedBy, count } = this.piercing;
    const positions = [...endedBy.subarray(0, kernel), ...startedBy.subarray(kernel, count)];
    return [...positions.map((i) => this.variables[i]), ...this.loners.list()];
  }

  premises(variables: readonly Var[]): Premise[] {
    return variables.map(this.loners.count > 0 ? domainOf : boundsOf);
  }

  private anyHoles(): boolean {
    const { domains, variables } = this;
    for (let i = 0; i < variables.length; i++) if (domains.hasHoles(variables[i])) return true;
    return false;
  }
}
