import type { Refuter } from '../../algorithms/deletion-filter.ts';
import { Matching } from '../../algorithms/matching.ts';
import { ABSENT, ValueMap } from '../../algorithms/value-map.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { explainHallSet, matchingRefuter } from './reasons.ts';

/** Complete: a matching of every variable is the witness, and a Hall set short of a value the proof. */
export class NoMatching implements Check {
  private readonly matching: Matching;
  private unmatched = ABSENT;

  constructor(
    domains: Domains,
    private readonly variables: readonly Var[],
    private readonly refuter: Refuter = matchingRefuter(domains, variables),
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

  explain(why: Premises): Explanation {
    const { matching, variables, unmatched } = this;
    if (unmatched !== ABSENT)
      return explainHallSet(why, this.refuter, 'too-few-values', matching.hallSet(unmatched));
    return { kind: 'matching', scope: variables, matched: this.matchedValues() };
  }

  /** After a "not yet". */
  matchedValues(): number[] {
    return this.variables.map((_, i) => this.matching.valueAt(i));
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

  explain(why: Premises): Explanation {
    const { domains, firstEqual, secondEqual } = this;
    let { variables } = this;
    let values = Array.from(this.union.slice(0, this.unionSize).sort());
    if (firstEqual !== ABSENT) {
      variables = [variables[firstEqual], variables[secondEqual]];
      values = [domains.min(variables[0])];
    }
    if (values.length === variables.length)
      return { kind: 'enough-values', scope: variables, found: values };
    const refuter = matchingRefuter(domains, this.variables);
    return explainHallSet(why, refuter, 'too-few-values', { variables, values });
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
