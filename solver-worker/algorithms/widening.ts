import type { Domains, Var } from '../engine/domains.ts';
import {
  intersectRanges,
  normalizeRanges,
  type Range,
  rangesContain,
  rangesSize,
  subtractRanges,
} from '../engine/ranges.ts';
import type { Premises } from '../engine/reason.ts';

/** What a check reads. It can therefore run on the engine's domains, or on a `Widening`. */
export type DomainReader = Pick<
  Domains,
  'min' | 'max' | 'isFixed' | 'contains' | 'next' | 'previous' | 'runEnd'
>;

/** A test of all of a call, for what an argument about some of its variables leaves out. */
export interface WholeCall {
  /** With these fixed, the test is exact. */
  readonly cases: readonly Var[];
  /** The test tells that those domains leave no solution. */
  testOn(domains: DomainReader): () => boolean;
}

/** The total cost of the tests for one reason, which keeps it to about a millisecond. */
const EFFORT = 1200;
/** Only a call this small is tested case by case, and with this many tests in all. */
const MOST_CASES = 1000;
const MOST_CASE_VARIABLES = 12;
const MOST_CASE_TESTS = 200;
/** A longer hole is filled whole or not at all. */
const LONGEST_SPLIT_HOLE = 8;

const lowest = (ranges: readonly Range[]): number => ranges[0][0];
const highest = (ranges: readonly Range[]): number => ranges[ranges.length - 1][1];

/** A stand-in that a `Widening` reads as fixed at the least value of `x`. */
export const leastOf = (x: Var): Var => ~x;

/**
 * Lifts a reason's bounds, where the deletion filter could only drop them. It starts as the declared domains, with the pruned variable at the values that
 * go. The caller keeps as much of the present domains as its argument needs to leave no solution.
 * Those are then widened again, one variable at a time, while a test still finds none: first by
 * dropping whole atoms, then by lifting the bounds that remain.
 */
export class Widening implements DomainReader {
  private readonly kept = new Map<Var, readonly Range[]>();
  private readonly pinned = new Set<Var>();
  private isRefuted: (widened: Var) => boolean = () => false;
  private testsLeft = 0;

  constructor(private readonly why: Premises) {
    if (why.removed.length > 0) this.kept.set(why.pruned, why.removed);
  }

  /** `from..to` must hold the present domain. */
  keepWithin(x: Var, from: number, to: number): void {
    if (from > this.min(x) || to < this.max(x))
      this.kept.set(x, intersectRanges(this.ranges(x), [[from, to]]));
  }

  keepMin(x: Var): void {
    this.keepWithin(x, this.why.domains.min(x), Infinity);
  }

  keepMax(x: Var): void {
    this.keepWithin(x, -Infinity, this.why.domains.max(x));
  }

  keepBounds(x: Var): void {
    this.keepWithin(x, this.why.domains.min(x), this.why.domains.max(x));
  }

  keepDomain(x: Var): void {
    if (!this.why.domains.hasHoles(x)) this.keepBounds(x);
    else this.kept.set(x, this.why.supposed(x));
  }

  /** Keeps the bounds for a purpose that the tests do not know of, so they are never widened. */
  pin(x: Var): void {
    this.keepBounds(x);
    this.pinned.add(x);
  }

  /**
   * Widens what was kept, in that order, and adds the atoms that are left to the reason.
   * @param isRefuted A sound test that these domains leave no solution. They left none before
   *   `widened` changed.
   * @param cost Of one test, in about microseconds.
   */
  conclude(isRefuted: (widened: Var) => boolean, cost: number, whole?: WholeCall): void {
    const { pruned, removed, empties } = this.why;
    const others = [...this.kept.keys()].filter((x) => x !== pruned);
    if (this.why.isHurried) return this.kept.forEach((ranges, x) => this.state(x, ranges));
    this.isRefuted = isRefuted;
    this.testsLeft = Math.floor(EFFORT / Math.max(cost, 1));
    for (const x of others) this.drop(x);
    // Without atoms on the pruned variable, the new bound supersedes the earlier ones.
    if (removed.length > 0) {
      this.testsLeft++;
      this.tryAdding(pruned, -Infinity, Infinity);
    }
    for (const x of others) this.lift(x);
    // Only in a failure do those atoms show.
    if (empties) {
      this.drop(pruned);
      this.lift(pruned);
    }
    if (whole !== undefined && this.hasFewCases(whole)) {
      const test = whole.testOn(this);
      this.isRefuted = () => this.hasFewCases(whole) && this.refuteByCases(whole.cases, test);
      this.testsLeft = MOST_CASE_TESTS;
      for (const x of empties ? [...others, pruned] : others) this.drop(x);
    }
    for (const [x, ranges] of this.kept) this.state(x, ranges);
  }

  min(x: Var): number {
    if (x < 0) return this.min(~x);
    const ranges = this.kept.get(x);
    return ranges === undefined ? this.why.domains.declaredMin(x) : lowest(ranges);
  }

  max(x: Var): number {
    if (x < 0) return this.min(~x);
    const ranges = this.kept.get(x);
    return ranges === undefined ? this.why.domains.declaredMax(x) : highest(ranges);
  }

  isFixed(x: Var): boolean {
    return this.min(x) === this.max(x);
  }

  contains(x: Var, value: number): boolean {
    return rangesContain(this.ranges(x), value);
  }

  next(x: Var, value: number): number {
    const range = this.firstRangeReaching(x, value + 1);
    return range === undefined ? value + 1 : Math.max(range[0], value + 1);
  }

  previous(x: Var, value: number): number {
    const ranges = this.ranges(x);
    const at = indexReaching(ranges, value - 1);
    const isPresent = at < ranges.length && ranges[at][0] < value;
    return isPresent || at === 0 ? value - 1 : ranges[at - 1][1];
  }

  runEnd(x: Var, value: number): number {
    return this.firstRangeReaching(x, value)?.[1] ?? value;
  }

  private firstRangeReaching(x: Var, value: number): Range | undefined {
    const ranges = this.ranges(x);
    return ranges.at(indexReaching(ranges, value));
  }

  private ranges(x: Var): readonly Range[] {
    if (x < 0) return [[this.min(x), this.min(x)]];
    return this.kept.get(x) ?? this.why.domains.declared(x);
  }

  /** The values that the argument must cover if it has no atom on `x`. */
  private widest(x: Var): readonly Range[] {
    const { why } = this;
    return x === why.pruned && !why.empties ? why.ruledOut : why.domains.declared(x);
  }

  /** Gives `x` back its values in `from..to`, unless the test then fails. */
  private tryAdding(x: Var, from: number, to: number): boolean {
    if (this.testsLeft <= 0 || this.pinned.has(x)) return false;
    const before = this.ranges(x);
    const after = this.withValues(x, from, to);
    if (rangesSize(after) === rangesSize(before)) return true;
    this.testsLeft--;
    this.kept.set(x, after);
    if (this.isRefuted(x)) return true;
    this.kept.set(x, before);
    return false;
  }

  private withValues(x: Var, from: number, to: number): readonly Range[] {
    const [ranges, widest] = [this.ranges(x), this.widest(x)];
    const [min, max] = [lowest(ranges), highest(ranges)];
    // Most domains are intervals, and most tries move one end.
    if (ranges.length === 1 && widest.length === 1 && from <= max && to >= min) {
      const least = Math.max(Math.min(from, min), lowest(widest));
      return [[least, Math.min(Math.max(to, max), highest(widest))]];
    }
    return normalizeRanges([...ranges, ...intersectRanges(widest, [[from, to]])]);
  }

  private drop(x: Var): void {
    if (this.testsLeft <= 0) return;
    const ranges = this.ranges(x);
    this.tryAdding(x, -Infinity, lowest(ranges));
    this.tryAdding(x, highest(ranges), Infinity);
    if (ranges.length === 1 || this.tryAdding(x, lowest(ranges), highest(ranges))) return;
    for (let i = 1; i < ranges.length; i++) {
      const [from, to] = [ranges[i - 1][1] + 1, ranges[i][0] - 1];
      if (this.tryAdding(x, from, to) || from === to || to - from >= LONGEST_SPLIT_HOLE) continue;
      for (let value = from; value <= to; value++) this.tryAdding(x, value, value);
    }
  }

  private lift(x: Var): void {
    if (this.testsLeft <= 0) return;
    const [min, max, widest] = [this.min(x), this.max(x), this.widest(x)];
    gallop(min - lowest(widest), (by) => this.tryAdding(x, min - by, min));
    gallop(highest(widest) - max, (by) => this.tryAdding(x, max, max + by));
  }

  private hasFewCases({ cases }: WholeCall): boolean {
    if (cases.length > MOST_CASE_VARIABLES) return false;
    return cases.reduce((count, x) => count * rangesSize(this.ranges(x)), 1) <= MOST_CASES;
  }

  /** Halves domains until the test succeeds on every part. */
  private refuteByCases(cases: readonly Var[], test: () => boolean): boolean {
    if (this.testsLeft-- <= 0) return false;
    if (test()) return true;
    const x = cases.find((open) => !this.isFixed(open));
    if (x === undefined) return false;
    const ranges = this.ranges(x);
    const middle = Math.floor((lowest(ranges) + highest(ranges)) / 2);
    const halves: Range[] = [
      [-Infinity, middle],
      [middle + 1, Infinity],
    ];
    const isRefuted = halves.every((half) => {
      this.kept.set(x, intersectRanges(ranges, [half]));
      return this.refuteByCases(cases, test);
    });
    this.kept.set(x, ranges);
    return isRefuted;
  }

  private state(x: Var, ranges: readonly Range[]): void {
    const { why } = this;
    const { domains } = why;
    if (x === why.pruned && why.empties) return why.rulesOut(ranges);
    // With the pruned variable, an end of these ranges need not be a bound.
    const min = Math.min(lowest(ranges), domains.min(x));
    const max = Math.max(highest(ranges), domains.max(x));
    for (const [from, to] of subtractRanges(this.widest(x), ranges)) {
      if (to < min) why.atLeast(x, to + 1);
      else if (from > max) why.atMost(x, from - 1);
      else why.lacks(x, from, to);
    }
  }
}

/** The first range that ends at or after `value`, or their number. */
function indexReaching(ranges: readonly Range[], value: number): number {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ranges[middle][1] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Tries ever greater distances below `refused`, doubling them at first and then bisecting. */
function gallop(refused: number, accepts: (distance: number) => boolean): void {
  for (let accepted = 0; accepted + 1 < refused;) {
    const distance = Math.min(2 * accepted + 1, Math.floor((accepted + refused) / 2));
    if (accepts(distance)) accepted = distance;
    else refused = distance;
  }
}
