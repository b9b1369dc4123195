import type { Domains, Var } from '../../engine/domains.ts';
import { Isolated } from './isolated.ts';
import { Piercing } from './piercing.ts';

/**
 * A lower bound on the number of distinct values, exact on intervals: the size of a smallest
 * piercing. With holes the exact number is NP-hard, but isolated variables can be counted apart.
 */
export class FewestValues {
  readonly variables: readonly Var[];
  readonly isolated: Isolated;
  /** Of the variables that are not isolated. */
  readonly piercing: Piercing;

  constructor(
    private readonly domains: Domains,
    variables: readonly Var[],
    private readonly heedsHoles: boolean,
  ) {
    this.variables = [...new Set(variables)];
    this.isolated = new Isolated(domains, this.variables);
    this.piercing = new Piercing(domains, this.variables, this.isolated.isIsolated);
  }

  compute(): number {
    // Without holes, the piercing already spends a point on each isolated variable.
    if (this.heedsHoles && this.anyHoles()) this.isolated.find();
    else this.isolated.clear();
    return this.isolated.count + this.piercing.sweepUp();
  }

  /**
   * As many variables as the bound, no two of which can be equal. Only an isolated one can take a
   * value in the gap just below the given kernel.
   */
  apart(kernel: number = this.piercing.count): Var[] {
    const { endedBy, startedBy, count } = this.piercing;
    const positions = [...endedBy.subarray(0, kernel), ...startedBy.subarray(kernel, count)];
    return [...positions.map((i) => this.variables[i]), ...this.isolated.list()];
  }

  private anyHoles(): boolean {
    const { domains, variables } = this;
    for (let i = 0; i < variables.length; i++) if (domains.hasHoles(variables[i])) return true;
    return false;
  }
}
