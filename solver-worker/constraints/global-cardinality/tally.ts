import { NO_VALUE } from '../../algorithms/common-value.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Cover } from './cover.ts';

/** The least and the most that one node can be taken. Its load can be anything in between. */
export class Tally {
  /** Stays 0 for the values outside the cover, which are never in demand. */
  certain = 0;
  possible = 0;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
    private readonly cover: Cover,
  ) {}

  take(node: number): void {
    const { domains, variables, cover } = this;
    this.certain = this.possible = 0;
    for (let i = 0; i < variables.length; i++) {
      if (cover.valueAt(domains, variables[i], node) === NO_VALUE) continue;
      this.possible++;
      if (node !== cover.outside && domains.isFixed(variables[i])) this.certain++;
    }
  }
}
