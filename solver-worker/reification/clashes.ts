import type { RangeUnion } from '../algorithms/range-union.ts';
import type { Var } from '../engine/domains.ts';
import type { Literals } from '../engine/literals.ts';
import type { Explanation, Premises } from '../engine/reason.ts';
import type { Check } from './reifiable.ts';

/**
 * The pairwise clashes of a constraint that holds exactly when no two of its items clash: two equal
 * values, two neighbours out of order, two boxes that overlap. Pairs are always given with i < j.
 */
export interface Clashes {
  /** The variables of each item. */
  readonly items: readonly (readonly Var[])[];
  /** Whether only the pairs (i, i + 1) can clash. */
  readonly neighboursOnly: boolean;
  /** Whether some assignment makes the pair clash. Must be exact once the pair is fixed. */
  canClash(i: number, j: number): boolean;
  /** Adds literals that, while possible, keep `canClash(i, j)` true. */
  watchClash(i: number, j: number, watches: Literals): void;
  /** Adds each value of `items[item][position]` with which the pair can clash; `item` is i or j. */
  addSupports(i: number, j: number, item: number, position: number, supports: RangeUnion): void;
  /** How the pair can clash. */
  explainClash(i: number, j: number): Explanation;
  /** Adds atoms under which no pair can clash, with each variable among its `why.supposed` values. */
  explainApart(why: Premises): void;
}

export const NO_ITEM = -1;

/** Finds a pair that can clash. It resumes where it last succeeded, which is usually still good. */
export class ClashFinder {
  i = 0;
  j = 1;

  constructor(private readonly clashes: Clashes) {}

  /** Leaves the pair in `i` and `j`. Pairs that contain the item `avoided` are passed over. */
  find(avoided: number = NO_ITEM): boolean {
    const { clashes } = this;
    const count = clashes.items.length;
    if (count < 2) return false;
    let { i, j } = this;
    do {
      if (i !== avoided && j !== avoided && clashes.canClash(i, j)) {
        this.i = i;
        this.j = j;
        return true;
      }
      if (clashes.neighboursOnly || ++j === count) {
        i = i + 2 === count ? 0 : i + 1;
        j = i + 1;
      }
    } while (i !== this.i || j !== this.j);
    return false;
  }
}

/** Entailment of a pairwise constraint: no pair can clash. One pair that can is the witness. */
export class NoClashCheck implements Check {
  private readonly finder: ClashFinder;
  private entailed = false;

  constructor(
    private readonly clashes: Clashes,
    private readonly proof: Explanation,
  ) {
    this.finder = new ClashFinder(clashes);
  }

  run(watches: Literals): boolean {
    this.entailed = !this.finder.find();
    if (!this.entailed) this.clashes.watchClash(this.finder.i, this.finder.j, watches);
    return this.entailed;
  }

  explain(why: Premises): Explanation {
    if (!this.entailed) return this.clashes.explainClash(this.finder.i, this.finder.j);
    this.clashes.explainApart(why);
    return this.proof;
  }
}
