import { bitSpan, lowestBit } from './bits.ts';
import type { Cell, Trail } from './trail.ts';

/** Sorted disjoint ranges, for wide domains: memory follows the holes and not the width. */
export class RangeHoles {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** Where each range was inserted, oldest first. */
  private readonly insertions: number[] = [];
  private readonly liveCount: Cell;

  constructor(private readonly trail: Trail) {
    this.liveCount = trail.allocate(1, 0);
  }

  has(value: number): boolean {
    return this.firstHoleIn(value, value) === value;
  }

  firstPresentFrom(value: number): number {
    const { starts, ends } = this;
    for (let i = this.firstEndingFrom(value); i < starts.length && starts[i] <= value; i++) {
      value = ends[i] + 1;
    }
    return value;
  }

  lastPresentUpTo(value: number): number {
    if (!this.has(value)) return value;
    for (let i = this.firstEndingFrom(value); i >= 0 && this.ends[i] >= value; i--) {
      value = this.starts[i] - 1;
    }
    return value;
  }

  firstHoleIn(from: number, to: number): number {
    const i = this.firstEndingFrom(from);
    return i < this.starts.length && this.starts[i] <= to ? Math.max(from, this.starts[i]) : to + 1;
  }

  countIn(from: number, to: number): number {
    const { starts, ends } = this;
    let count = 0;
    for (let i = this.firstEndingFrom(from); i < starts.length && starts[i] <= to; i++) {
      count += Math.min(to, ends[i]) - Math.max(from, starts[i]) + 1;
    }
    return count;
  }

  word(base: number): number {
    const { starts, ends } = this;
    let holes = 0;
    for (let i = this.firstEndingFrom(base); i < starts.length && starts[i] < base + 32; i++) {
      holes |= bitSpan(Math.max(0, starts[i] - base), Math.min(31, ends[i] - base));
    }
    return holes;
  }

  punch(from: number, to: number): void {
    // Only the gaps between existing holes are added, so that undoing is a plain removal.
    for (let start = this.firstPresentFrom(from); start <= to;) {
      const end = this.firstHoleIn(start, to) - 1;
      const index = this.firstEndingFrom(start);
      this.starts.splice(index, 0, start);
      this.ends.splice(index, 0, end);
      this.trail.set(this.liveCount, this.insertions.push(index));
      start = this.firstPresentFrom(end + 1);
    }
  }

  punchWord(base: number, bits: number): void {
    for (let rest = bits; rest !== 0; rest &= rest - 1) {
      this.punch(base + lowestBit(rest), base + lowestBit(rest));
    }
  }

  private firstEndingFrom(value: number): number {
    this.dropUndone();
    let low = 0;
    let high = this.ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.ends[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private dropUndone(): void {
    while (this.insertions.length > this.trail.get(this.liveCount)) {
      const index = this.insertions.pop() as number;
      this.starts.splice(index, 1);
      this.ends.splice(index, 1);
    }
  }
}
