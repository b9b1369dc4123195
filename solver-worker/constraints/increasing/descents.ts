import type { RangeUnion } from '../../algorithms/range-union.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Clashes } from '../../reification/clashes.ts';
import { type Chain, explainOrdered } from './chain.ts';

/** The clashes of a chain: two neighbours out of order. */
export class Descents implements Clashes {
  readonly items: readonly (readonly Var[])[];
  readonly neighboursOnly = true;
  private readonly variables: readonly Var[];
  private readonly gap: number;

  /** @param seesRepeats Whether to know that a variable equals itself, which its bounds do not show. */
  constructor(
    private readonly domains: Domains,
    { variables, gap }: Chain,
    private readonly seesRepeats: boolean,
  ) {
    this.items = variables.map((x) => [x]);
    this.variables = variables;
    this.gap = gap;
  }

  canClash(i: number, j: number): boolean {
    const { domains, variables, gap } = this;
    if (this.seesRepeats && variables[i] === variables[j]) return gap > 0;
    return domains.max(variables[i]) + gap > domains.min(variables[j]);
  }

  /** Any threshold in the overlap would do. The middle one lasts longest. */
  watchClash(i: number, j: number, watches: Literals): void {
    const { domains, variables, gap } = this;
    const threshold = Math.floor(
      (domains.max(variables[i]) + gap - 1 + domains.min(variables[j])) / 2,
    );
    watches.canBeAtLeast(variables[i], threshold + 1 - gap);
    watches.canBeAtMost(variables[j], threshold);
  }

  addSupports(i: number, j: number, item: number, _position: number, supports: RangeUnion): void {
    const { domains, variables, gap } = this;
    if (item === i) supports.add(domains.min(variables[j]) + 1 - gap, Infinity);
    else supports.add(-Infinity, domains.max(variables[i]) + gap - 1);
  }

  explainClash(i: number, j: number): Explanation {
    const { domains } = this;
    const [lower, upper] = [this.variables[i], this.variables[j]];
    return { kind: 'can-descend', lower, upper, high: domains.max(lower), low: domains.min(upper) };
  }

  explainApart(why: Premises): void {
    const { variables, gap } = this;
    for (let i = 1; i < variables.length; i++)
      explainOrdered(why, variables[i - 1], gap, variables[i]);
  }
}
