import { NO_VALUE } from '../../algorithms/common-value.ts';
import { bitSpan, lowestBit } from '../../engine/bits.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Range } from '../../engine/ranges.ts';
import { NO_VARIABLE, type Past, type Reason } from '../../engine/reason.ts';
import type { Store } from '../../engine/store.ts';
import { hullOf } from '../extent.ts';

/** A constant set of values, against which domains are tested. It never counts through values. */
export class ValueSet {
  readonly first: number;
  private readonly last: number;
  /** Whether it has just one value. That usual case is tested directly. */
  readonly isSingle: boolean;
  /** Bit i stands for `first + i`; 0 if the set is too wide for that. */
  private readonly bits: number = 0;

  constructor(readonly ranges: readonly Range[]) {
    const [first, last] = ranges.length === 0 ? [1, 0] : hullOf(ranges);
    this.first = first;
    this.last = last;
    this.isSingle = first === last;
    if (last - first > 31) return;
    for (const [from, to] of ranges) this.bits |= bitSpan(from - first, to - first);
  }

  /** Whether it has some values, and they lie within 32. */
  get isNarrow(): boolean {
    return this.bits !== 0;
  }

  canBeInside(domains: Domains, x: Var): boolean {
    if (this.isSingle) return domains.contains(x, this.first);
    if (this.bits !== 0) return (domains.word(x, this.first) & this.bits) !== 0;
    return this.leastInside(domains, x) !== NO_VALUE;
  }

  canBeOutside(domains: Domains, x: Var): boolean {
    if (this.isSingle) return !domains.isFixed(x) || domains.min(x) !== this.first;
    if (domains.min(x) < this.first || domains.max(x) > this.last) return true;
    if (this.bits !== 0) return (domains.word(x, this.first) & ~this.bits) !== 0;
    return this.leastOutside(domains, x) !== NO_VALUE;
  }

  /** The least value of `x` in the set, or `NO_VALUE`. */
  leastInside(domains: Domains, x: Var): number {
    const { ranges, first } = this;
    if (this.isSingle) return domains.contains(x, first) ? first : NO_VALUE;
    for (let i = 0; i < ranges.length && ranges[i][0] <= domains.max(x); i++) {
      const value = domains.next(x, ranges[i][0] - 1);
      if (value <= ranges[i][1]) return value;
    }
    return NO_VALUE;
  }

  /** The least value of `x`, from `least` on, that is not in the set, or `NO_VALUE`. */
  leastOutside(domains: Domains, x: Var, least: number = domains.min(x)): number {
    const { ranges } = this;
    let value = domains.next(x, least - 1);
    for (let i = 0; i < ranges.length && ranges[i][0] <= value; i++) {
      if (value <= ranges[i][1]) value = domains.next(x, ranges[i][1]);
    }
    return value <= domains.max(x) ? value : NO_VALUE;
  }

  /** The start of the first range above `value`; infinite if there is none. */
  firstAbove(value: number): number {
    const { ranges } = this;
    for (let i = 0; i < ranges.length; i++) if (ranges[i][0] > value) return ranges[i][0];
    return Infinity;
  }

  /** For an `x` that can be outside. A bound beyond the whole set lasts longer than one value. */
  watchOutside(domains: Domains, x: Var, watches: Literals): void {
    const { first, last } = this;
    if (first > last) return;
    if (domains.max(x) > last) watchAbove(domains, x, last, watches);
    else if (domains.min(x) < first) watchBelow(domains, x, first, watches);
    else watches.canEqual(x, this.leastOutside(domains, x));
  }

  /** For a narrow set: whether `x` had no value outside it or, if not `inside`, none inside. */
  wasOnSide(past: Past, x: Var, inside: boolean): boolean {
    if (inside && (past.min(x) < this.first || past.max(x) > this.last)) return false;
    for (let rest = this.otherSide(inside); rest !== 0; rest &= rest - 1)
      if (past.contains(x, this.first + lowestBit(rest))) return false;
    return true;
  }

  /** Adds the atoms that put `needed` of the variables, other than `except`, on that side. */
  recallOnSide(
    past: Past,
    variables: readonly Var[],
    inside: boolean,
    needed: number,
    except: Var = NO_VARIABLE,
  ): void {
    for (let i = 0; i < variables.length && needed > 0; i++) {
      const x = variables[i];
      if (x === except || !this.wasOnSide(past, x, inside)) continue;
      needed--;
      for (let rest = this.otherSide(inside); rest !== 0; rest &= rest - 1)
        past.lacks(x, this.first + lowestBit(rest));
      if (!inside) continue;
      past.atLeast(x, this.first);
      past.atMost(x, this.last);
    }
  }

  private otherSide(inside: boolean): number {
    return inside ? bitSpan(0, this.last - this.first) & ~this.bits : this.bits;
  }

  keepInside(store: Store, x: Var, reason: Reason, detail: number): boolean {
    if (this.isSingle) return store.fix(x, this.first, reason, detail);
    return store.restrict(x, this.ranges, reason, detail);
  }

  keepOutside(store: Store, x: Var, reason: Reason, detail: number): boolean {
    const { ranges } = this;
    if (this.isSingle) return store.remove(x, this.first, reason, detail);
    for (let i = 0; i < ranges.length; i++) {
      if (!store.removeRange(x, ranges[i][0], ranges[i][1], reason, detail)) return false;
    }
    return true;
  }
}

/** `x` can exceed `value`. Where one declared value does, the watch names it. */
export function watchAbove(domains: Domains, x: Var, value: number, watches: Literals): void {
  if (value + 1 === domains.declaredMax(x)) watches.canEqual(x, value + 1);
  else if (value >= domains.declaredMin(x)) watches.canBeAtLeast(x, value + 1);
}

export function watchBelow(domains: Domains, x: Var, value: number, watches: Literals): void {
  if (value - 1 === domains.declaredMin(x)) watches.canEqual(x, value - 1);
  else if (value <= domains.declaredMax(x)) watches.canBeAtMost(x, value - 1);
}
