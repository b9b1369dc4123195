import { NO_VALUE } from '../../algorithms/common-value.ts';
import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { RangeUnion } from '../../algorithms/range-union.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { normalizeRanges, rangesSize, subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Clashes } from '../../reification/clashes.ts';
import type { ValueSet } from '../count/value-set.ts';

/** The clashes of all_different_except: two variables take one value that is not exempt. */
export class ForbiddenRepeats implements Clashes {
  readonly items: readonly (readonly Var[])[];
  readonly neighboursOnly = false;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
    private readonly exempt: ValueSet,
  ) {
    this.items = variables.map((x) => [x]);
  }

  canClash(i: number, j: number): boolean {
    return this.sharedValue(i, j) !== NO_VALUE;
  }

  watchClash(i: number, j: number, watches: Literals): void {
    const value = this.sharedValue(i, j);
    watches.canEqual(this.variables[i], value);
    watches.canEqual(this.variables[j], value);
  }

  addSupports(i: number, j: number, item: number, _position: number, supports: RangeUnion): void {
    const { domains, exempt } = this;
    const other = this.variables[item === i ? j : i];
    for (let start = exempt.leastOutside(domains, other); start !== NO_VALUE;) {
      const end = Math.min(domains.runEnd(other, start), exempt.firstAbove(start) - 1);
      supports.add(start, end);
      start = exempt.leastOutside(domains, other, end + 1);
    }
  }

  explainClash(i: number, j: number): Explanation {
    const pair = [this.variables[i], this.variables[j]];
    return { kind: 'shared-value', pair, value: this.sharedValue(i, j) };
  }

  explainApart(why: Premises): void {
    const { variables, exempt } = this;
    const refuter: Refuter = {
      cost: 16 * variables.length,
      refutes(domainOf) {
        const pieces = variables.flatMap((x) => subtractRanges(domainOf(x), exempt.ranges));
        return rangesSize(pieces) === rangesSize(normalizeRanges(pieces));
      },
    };
    explainMinimally(why, refuter, (draft) => {
      for (const x of variables) {
        if (x === why.pruned) continue;
        draft.within(x, normalizeRanges([...why.supposed(x), ...exempt.ranges]));
      }
    });
  }

  private sharedValue(i: number, j: number): number {
    const { domains, exempt } = this;
    const x = this.variables[i];
    const y = this.variables[j];
    let value = exempt.leastOutside(domains, x);
    while (value <= domains.max(y)) {
      const inY = domains.next(y, value - 1);
      if (inY === value) return value;
      value = exempt.leastOutside(domains, x, inY);
    }
    return NO_VALUE;
  }
}

/** The clashes of all_equal: two neighbours differ. */
export class UnequalNeighbours implements Clashes {
  readonly items: readonly (readonly Var[])[];
  readonly neighboursOnly = true;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
  ) {
    this.items = variables.map((x) => [x]);
  }

  canClash(i: number, j: number): boolean {
    const { domains, variables } = this;
    const x = variables[i];
    const y = variables[j];
    return x !== y && (domains.min(x) < domains.max(y) || domains.min(y) < domains.max(x));
  }

  watchClash(i: number, j: number, watches: Literals): void {
    const { domains, variables } = this;
    const rises = this.canRise(i, j);
    const low = variables[rises ? i : j];
    const high = variables[rises ? j : i];
    watches.canEqual(low, domains.min(low));
    watches.canEqual(high, domains.max(high));
  }

  addSupports(i: number, j: number, item: number, _position: number, supports: RangeUnion): void {
    const other = this.variables[item === i ? j : i];
    supports.add(-Infinity, this.domains.max(other) - 1);
    supports.add(this.domains.min(other) + 1, Infinity);
  }

  explainClash(i: number, j: number): Explanation {
    const { domains, variables } = this;
    const [x, y] = [variables[i], variables[j]];
    const example = this.canRise(i, j)
      ? [domains.min(x), domains.max(y)]
      : [domains.max(x), domains.min(y)];
    return { kind: 'can-differ', pair: [x, y], example };
  }

  explainApart(why: Premises): void {
    const { variables } = this;
    if (variables.every((x) => x === variables[0])) return;
    for (const x of variables) if (x !== why.pruned) why.bounds(x);
  }

  private canRise(i: number, j: number): boolean {
    return this.domains.min(this.variables[i]) < this.domains.max(this.variables[j]);
  }
}
