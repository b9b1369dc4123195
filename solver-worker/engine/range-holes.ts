import { grown } from './arrays.ts';
import { bitSpan, highestBit, lowestBit } from './bits.ts';
import type { Cell, Trail } from './trail.ts';

/** Sorted disjoint ranges, for wide domains: memory follows the holes and not the width. */
export class RangeHoles {
  /** Typed, since making room in the middle of thousands must be one move of memory. */
  private starts = new Int32Array(4);
  private ends = new Int32Array(4);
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
    const { starts, ends, insertions } = this;
    for (let i = this.firstEndingFrom(value); i < insertions.length && starts[i] <= value; i++) {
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
    return i < this.insertions.length && this.starts[i] <= to
      ? Math.max(from, this.starts[i])
      : to + 1;
  }

  countIn(from: number, to: number): number {
    const { starts, ends, insertions } = this;
    let count = 0;
    for (let i = this.firstEndingFrom(from); i < insertions.length && starts[i] <= to; i++) {
      count += Math.min(to, ends[i]) - Math.max(from, starts[i]) + 1;
    }
    return count;
  }

  word(base: number): number {
    const { starts, ends, insertions } = this;
    let holes = 0;
    for (let i = this.firstEndingFrom(base); i < insertions.length && starts[i] < base + 32; i++) {
      holes |= bitSpan(Math.max(0, starts[i] - base), Math.min(31, ends[i] - base));
    }
    return holes;
  }

  punch(from: number, to: number): void {
    // Only the gaps between existing holes are added, so that undoing is a plain removal.
    for (let start = this.firstPresentFrom(from); start <= to;) {
      const end = this.firstHoleIn(start, to) - 1;
      this.insert(start, end);
      start = this.firstPresentFrom(end + 1);
    }
  }

  punchWord(base: number, bits: number): void {
    for (let rest = bits; rest !== 0;) {
      // Adding its lowest bit clears the lowest run of ones.
      const run = rest & ~(rest + (rest & -rest));
      this.punch(base + lowestBit(run), base + highestBit(run));
      rest ^= run;
    }
  }

  private insert(start: number, end: number): void {
    const index = this.firstEndingFrom(start);
    const count = this.insertions.length;
    if (count === this.starts.length) {
      this.starts = grown(this.starts, count + 1);
      this.ends = grown(this.ends, count + 1);
    }
    this.starts.copyWithin(index + 1, index, count)[index] = start;
    this.ends.copyWithin(index + 1, index, count)[index] = end;
    this.trail.set(this.liveCount, this.insertions.push(index));
  }

  private firstEndingFrom(value: number): number {
    this.dropUndone();
    let low = 0;
    let high = this.insertions.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.ends[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private dropUndone(): void {
    const { starts, ends, insertions } = this;
    while (insertions.length > this.trail.get(this.liveCount)) {
      const index = insertions.pop() as number;
      starts.copyWithin(index, index + 1, insertions.length + 1);
      ends.copyWithin(index, index + 1, insertions.length + 1);
    }
  }
}
