import { bitCount, bitSpan, highestBit, lowestBit } from './bits.ts';
import type { Cell, Trail } from './trail.ts';

/**
 * The values removed from inside a domain. Bounds are kept elsewhere and never punched, so every
 * question is asked between two values known to be present.
 */
export interface Holes {
  has(value: number): boolean;
  firstPresentFrom(value: number): number;
  lastPresentUpTo(value: number): number;
  /** The first hole in `from..to`, or `to + 1`. */
  firstHoleIn(from: number, to: number): number;
  countIn(from: number, to: number): number;
  /** Bit i tells whether `base + i` is a hole. The word must overlap the domain's bounds. */
  word(base: number): number;
  punch(from: number, to: number): void;
}

/** One reversible bit a value, for narrow domains. */
export class BitHoles implements Holes {
  private readonly start: Cell;
  private readonly origin: number;

  constructor(
    private readonly trail: Trail,
    min: number,
    max: number,
  ) {
    // A spare word at each end lets `word` read across the edges without a test.
    this.origin = min - 32;
    this.start = trail.allocate(((max - min) >> 5) + 3, 0);
  }

  has(value: number): boolean {
    const bit = value - this.origin;
    return (this.trail.get(this.start + (bit >> 5)) & (1 << bit)) !== 0;
  }

  firstPresentFrom(value: number): number {
    const bit = value - this.origin;
    let index = bit >> 5;
    let present = ~this.trail.get(this.start + index) & (-1 << bit);
    while (present === 0) present = ~this.trail.get(this.start + ++index);
    return this.origin + (index << 5) + lowestBit(present);
  }

  lastPresentUpTo(value: number): number {
    const bit = value - this.origin;
    let index = bit >> 5;
    let present = ~this.trail.get(this.start + index) & bitSpan(0, bit & 31);
    while (present === 0) present = ~this.trail.get(this.start + --index);
    return this.origin + (index << 5) + highestBit(present);
  }

  firstHoleIn(from: number, to: number): number {
    for (let base = from; base <= to; base += 32) {
      const holes = this.word(base);
      if (holes !== 0) return Math.min(base + lowestBit(holes), to + 1);
    }
    return to + 1;
  }

  countIn(from: number, to: number): number {
    let count = 0;
    for (let base = from; base <= to; base += 32) {
      count += bitCount(this.word(base) & bitSpan(0, Math.min(31, to - base)));
    }
    return count;
  }

  word(base: number): number {
    const bit = base - this.origin;
    const cell = this.start + (bit >> 5);
    const low = this.trail.get(cell);
    const shift = bit & 31;
    return shift === 0 ? low : (low >>> shift) | (this.trail.get(cell + 1) << (32 - shift));
  }

  punch(from: number, to: number): void {
    const last = to - this.origin;
    for (let bit = from - this.origin; bit <= last; bit = (bit | 31) + 1) {
      const cell = this.start + (bit >> 5);
      const span = bitSpan(bit & 31, Math.min(last, bit | 31) & 31);
      this.trail.set(cell, this.trail.get(cell) | span);
    }
  }
}

/** Sorted disjoint ranges, for wide domains: memory follows the holes and not the width. */
export class RangeHoles implements Holes {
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
