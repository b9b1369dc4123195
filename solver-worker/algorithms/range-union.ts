import type { Domains, Var } from '../engine/domains.ts';
import { grown } from '../engine/arrays.ts';
import type { Reason } from '../engine/reason.ts';
import type { Store } from '../engine/store.ts';

/** A reusable union of ranges, added in any order. */
export class RangeUnion {
  private count = 0;
  private starts = new Float64Array(16);
  private ends = new Float64Array(16);

  clear(): void {
    this.count = 0;
  }

  /** An empty range adds nothing. The ends may be infinite. */
  add(from: number, to: number): void {
    if (from > to) return;
    // The ranges first..last-1 touch the new one, and merge with it.
    let last = this.count;
    while (last > 0 && this.starts[last - 1] > to + 1) last--;
    let first = last;
    while (first > 0 && this.ends[first - 1] >= from - 1) first--;
    if (first < last) {
      from = Math.min(from, this.starts[first]);
      to = Math.max(to, this.ends[last - 1]);
    } else if (this.count === this.starts.length) {
      this.starts = grown(this.starts, 0);
      this.ends = grown(this.ends, 0);
    }
    if (last !== first + 1 && last < this.count) {
      this.starts.copyWithin(first + 1, last, this.count);
      this.ends.copyWithin(first + 1, last, this.count);
    }
    this.count += first + 1 - last;
    this.starts[first] = from;
    this.ends[first] = to;
  }

  addDomain(domains: Domains, x: Var): void {
    for (let start = domains.min(x); start <= domains.max(x);) {
      const end = domains.runEnd(x, start);
      this.add(start, end);
      start = domains.next(x, end);
    }
  }

  /** The index of the range that holds `value`, or -1. */
  indexOf(value: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.ends[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low < this.count && this.starts[low] <= value ? low : -1;
  }

  startAt(index: number): number {
    return this.starts[index];
  }

  endAt(index: number): number {
    return this.ends[index];
  }

  /** The number of values. */
  size(): number {
    let size = 0;
    for (let i = 0; i < this.count; i++) size += this.ends[i] - this.starts[i] + 1;
    return size;
  }

  /** Removes from `x` every value outside the union; false if none would be left. */
  restrict(store: Store, x: Var, reason: Reason, detail: number = 0): boolean {
    let gapStart = -Infinity;
    for (let i = 0; i < this.count; i++) {
      if (!store.removeRange(x, gapStart, this.starts[i] - 1, reason, detail)) return false;
      gapStart = this.ends[i] + 1;
    }
    return store.removeRange(x, gapStart, Infinity, reason, detail);
  }
}
