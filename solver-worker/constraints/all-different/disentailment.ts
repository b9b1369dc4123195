import { Matching } from '../../algorithms/matching.ts';
import { ABSENT, ValueMap } from '../../algorithms/value-map.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence } from '../../engine/legacy.ts';

/** Complete: a matching of every variable is the witness, and a Hall set short of a value the proof. */
export class NoMatching implements Check {
  private readonly matching: Matching;
  private unmatched = ABSENT;

  constructor(
    domains: Domains,
    private readonly variables: readonly Var[],
  ) {
    this.matching = new Matching(domains, variables);
  }

  run(watches: Literals): boolean {
    const { matching, variables } = this;
    this.unmatched = matching.cover();
    if (this.unmatched !== ABSENT) return true;
    for (let i = 0; i < variables.length; i++) watches.canEqual(variables[i], matching.valueAt(i));
    return false;
  }

  explain(): Evidence {
    const { matching, variables, unmatched } = this;
    if (unmatched !== ABSENT) return { kind: 'too-few-values', ...matching.hallSet(unmatched) };
    return { kind: 'matching', variables, values: variables.map((_, i) => matching.valueAt(i)) };
  }
}

/** As printed: two variables fixed to one value, or fewer than n values in all. Not complete. */
export class EqualPairOrSmallUnion implements Check {
  private readonly owners: ValueMap;
  private readonly union: Int32Array;
  private unionSize = 0;
  private firstEqual = ABSENT;
  private secondEqual = ABSENT;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
  ) {
    this.owners = new ValueMap(variables.length);
    this.union = new Int32Array(variables.length);
  }

  run(watches: Literals): boolean {
    return this.findEqualPair(watches) || !this.findEnoughValues(watches);
  }

  explain(): Evidence {
    const { domains, variables, firstEqual, secondEqual } = this;
    if (firstEqual !== ABSENT) {
      const pair = [variables[firstEqual], variables[secondEqual]];
      return { kind: 'too-few-values', variables: pair, values: [domains.min(pair[0])] };
    }
    const values = Array.from(this.union.slice(0, this.unionSize).sort());
    const kind = values.length < variables.length ? 'too-few-values' : 'enough-values';
    return { kind, variables, values };
  }

  /** Leaves the fixed values in `union`, and watches them and the unfixed variables. */
  private findEqualPair(watches: Literals): boolean {
    const { domains, variables, owners } = this;
    owners.clear();
    this.unionSize = 0;
    this.firstEqual = ABSENT;
    for (let i = 0; i < variables.length; i++) {
      const x = variables[i];
      if (!domains.isFixed(x)) watches.unfixed(x);
      else if (!this.collect(i, domains.min(x), watches)) {
        this.firstEqual = owners.get(domains.min(x));
        this.secondEqual = i;
        return true;
      }
    }
    return false;
  }

  private findEnoughValues(watches: Literals): boolean {
    const { domains, variables } = this;
    const needed = variables.length;
    for (let i = needed - 1; i >= 0 && this.unionSize < needed; i--) {
      const x = variables[i];
      const max = domains.max(x);
      for (let v = domains.min(x); v <= max && this.unionSize < needed; v = domains.next(x, v)) {
        this.collect(i, v, watches);
      }
    }
    return this.unionSize === needed;
  }

  private collect(position: number, value: number, watches: Literals): boolean {
    if (!this.owners.claim(value, position)) return false;
    this.union[this.unionSize++] = value;
    watches.canEqual(this.variables[position], value);
    return true;
  }
}
