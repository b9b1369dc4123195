import { commonValue, explainDisjoint, NO_VALUE } from '../../algorithms/common-value.ts';
import type { RangeUnion } from '../../algorithms/range-union.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Clashes } from '../../reification/clashes.ts';

/** Two variables clash when they take the same value. */
export class EqualPairs implements Clashes {
  readonly items: readonly (readonly Var[])[];
  readonly neighboursOnly = false;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
  ) {
    this.items = variables.map((x) => [x]);
  }

  canClash(i: number, j: number): boolean {
    return this.leastCommonValue(i, j) !== NO_VALUE;
  }

  watchClash(i: number, j: number, watches: Literals): void {
    const value = this.leastCommonValue(i, j);
    watches.canEqual(this.variables[i], value);
    watches.canEqual(this.variables[j], value);
  }

  addSupports(i: number, j: number, item: number, _position: number, supports: RangeUnion): void {
    supports.addDomain(this.domains, this.variables[item === i ? j : i]);
  }

  explainClash(i: number, j: number): Explanation {
    const pair = [this.variables[i], this.variables[j]];
    return { kind: 'shared-value', pair, value: this.leastCommonValue(i, j) };
  }

  explainApart(why: Premises): void {
    explainDisjoint(why, this.variables);
  }

  private leastCommonValue(i: number, j: number): number {
    return commonValue(this.domains, this.variables[i], this.variables[j]);
  }
}
