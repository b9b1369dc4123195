import { explainDisjoint } from '../algorithms/common-value.ts';
import { explainHallSet, matchingRefuter } from '../constraints/all-different/reasons.ts';
import { highestBit } from '../engine/bits.ts';
import type { Domains, Var } from '../engine/domains.ts';
import type { Literals } from '../engine/literals.ts';
import type { Explanation, Premises } from '../engine/reason.ts';
import type { Check } from '../reification/reifiable.ts';

/**
 * Disentailment of all_different as measured in section 4: for some k, the first k variables have
 * fewer than k values between them. The witness is one new value for each prefix.
 */
export class SmallPrefix implements Check {
  private readonly base: number;
  /** A bit for each value, from `base`, that the witness uses. */
  private readonly used: Int32Array;
  private readonly values: Int32Array;
  /** A stack of the prefix's variables that may still have an unused value. */
  private readonly donors: Int32Array;
  private covered = 0;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
  ) {
    this.base = Math.min(0, ...variables.map((x) => domains.min(x)));
    const top = Math.max(0, ...variables.map((x) => domains.max(x)));
    this.used = new Int32Array(((top - this.base) >> 5) + 1);
    this.values = new Int32Array(variables.length);
    this.donors = new Int32Array(variables.length);
  }

  run(watches: Literals): boolean {
    const { variables, donors } = this;
    let height = 0;
    this.used.fill(0);
    for (this.covered = 0; this.covered < variables.length; this.covered++) {
      donors[height++] = variables[this.covered];
      while (height > 0 && !this.takeValue(donors[height - 1], watches)) height--;
      if (height === 0) return true;
    }
    return false;
  }

  explain(why: Premises): Explanation {
    const { domains, variables, covered } = this;
    const values = Array.from(this.values.slice(0, covered).sort());
    if (covered === variables.length)
      return { kind: 'enough-values', scope: variables, found: values };
    const prefix = { variables: variables.slice(0, covered + 1), values };
    return explainHallSet(why, matchingRefuter(domains, variables), 'too-few-values', prefix);
  }

  /** Takes the greatest unused value, since search tends to spend the least ones first. */
  private takeValue(x: Var, watches: Literals): boolean {
    const { domains, base, used } = this;
    const lowest = (domains.min(x) - base) >> 5;
    for (let w = (domains.max(x) - base) >> 5; w >= lowest; w--) {
      const unused = domains.word(x, base + 32 * w) & ~used[w];
      if (unused === 0) continue;
      const bit = highestBit(unused);
      used[w] |= 1 << bit;
      this.values[this.covered] = base + 32 * w + bit;
      watches.canEqual(x, base + 32 * w + bit);
      return true;
    }
    return false;
  }
}

/** Entailment of all_different as measured in section 4: no two variables' bounds overlap. */
export class DisjointBounds implements Check {
  private first = -1;
  private second = -1;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
  ) {}

  run(watches: Literals): boolean {
    const { domains, variables } = this;
    for (let j = variables.length - 1; j > 0; j--) {
      for (let i = j - 1; i >= 0; i--) {
        const x = variables[i];
        const y = variables[j];
        const from = Math.max(domains.min(x), domains.min(y));
        const to = Math.min(domains.max(x), domains.max(y));
        if (from > to) continue;
        const middle = from + ((to - from) >> 1);
        watches.canBeAtMost(x, middle);
        watches.canBeAtLeast(x, middle);
        watches.canBeAtMost(y, middle);
        watches.canBeAtLeast(y, middle);
        this.first = x;
        this.second = y;
        return false;
      }
    }
    this.first = -1;
    return true;
  }

  explain(why: Premises): Explanation {
    if (this.first >= 0) return { kind: 'overlapping-bounds', pair: [this.first, this.second] };
    explainDisjoint(why, this.variables);
    return { kind: 'disjoint-domains', scope: this.variables };
  }
}
