import { bitCount, bitSpan, bitsUpTo, highestBit, lowestBit } from './bits.ts';
import { RangeHoles } from './range-holes.ts';
import type { Trail } from './trail.ts';

/**
 * Names the holes of one domain. For a narrow domain, value v has bit `v & 31` of the trail's cell
 * `key + (v >> 5)`. The keys of wide domains count up from `WIDE`.
 */
export type HoleKey = number;

const WIDE = 1 << 29;
export const NO_KEY = -WIDE;

const WIDEST_BITSET = 16_384;

/**
 * The values removed from inside the domains: one reversible bit a value, or ranges for a wide
 * domain. Bounds are kept elsewhere, and every question is asked between them.
 */
export class Holes {
  private readonly wide: RangeHoles[] = [];

  constructor(private readonly trail: Trail) {}

  create(min: number, max: number): HoleKey {
    if (max - min >= WIDEST_BITSET) return WIDE + this.wide.push(new RangeHoles(this.trail)) - 1;
    // A spare word at each end lets `word` read across the edges without a test.
    return this.trail.allocate((max >> 5) - (min >> 5) + 3, 0) + 1 - (min >> 5);
  }

  has(key: HoleKey, value: number): boolean {
    if (key >= WIDE) return this.wide[key - WIDE].has(value);
    return (this.trail.get(key + (value >> 5)) & (1 << value)) !== 0;
  }

  firstPresentFrom(key: HoleKey, value: number): number {
    if (key >= WIDE) return this.wide[key - WIDE].firstPresentFrom(value);
    let index = value >> 5;
    let present = ~this.trail.get(key + index) & (-1 << value);
    while (present === 0) present = ~this.trail.get(key + ++index);
    return (index << 5) | lowestBit(present);
  }

  lastPresentUpTo(key: HoleKey, value: number): number {
    if (key >= WIDE) return this.wide[key - WIDE].lastPresentUpTo(value);
    let index = value >> 5;
    let present = ~this.trail.get(key + index) & bitsUpTo(value & 31);
    while (present === 0) present = ~this.trail.get(key + --index);
    return (index << 5) | highestBit(present);
  }

  /** The first hole in `from..to`, or `to + 1`. */
  firstHoleIn(key: HoleKey, from: number, to: number): number {
    if (key >= WIDE) return this.wide[key - WIDE].firstHoleIn(from, to);
    for (let base = from; base <= to; base += 32) {
      const holes = this.word(key, base);
      if (holes !== 0) return Math.min(base + lowestBit(holes), to + 1);
    }
    return to + 1;
  }

  countIn(key: HoleKey, from: number, to: number): number {
    if (key >= WIDE) return this.wide[key - WIDE].countIn(from, to);
    let index = from >> 5;
    let holes = this.trail.get(key + index) & (-1 << from);
    let count = 0;
    while (index < to >> 5) {
      count += bitCount(holes);
      holes = this.trail.get(key + ++index);
    }
    return count + bitCount(holes & bitsUpTo(to & 31));
  }

  /** Bit i tells whether `base + i` is a hole. The word must overlap the domain's bounds. */
  word(key: HoleKey, base: number): number {
    if (key >= WIDE) return this.wide[key - WIDE].word(base);
    const cell = key + (base >> 5);
    // The second word moves in two steps, as a shift by 32 would be no shift.
    return (this.trail.get(cell) >>> base) | ((this.trail.get(cell + 1) << 1) << ~base);
  }

  punch(key: HoleKey, from: number, to: number): void {
    if (key >= WIDE) return this.wide[key - WIDE].punch(from, to);
    for (let index = from >> 5, last = to >> 5; index <= last; index++) {
      const span = bitSpan(index === from >> 5 ? from & 31 : 0, index === last ? to & 31 : 31);
      this.trail.set(key + index, this.trail.get(key + index) | span);
    }
  }

  /** Punches `base + i` for each set bit i. */
  punchWord(key: HoleKey, base: number, bits: number): void {
    if (key >= WIDE) return this.wide[key - WIDE].punchWord(base, bits);
    const { trail } = this;
    const cell = key + (base >> 5);
    const overflow = (bits >>> 1) >>> ~base;
    trail.set(cell, trail.get(cell) | (bits << base));
    if (overflow !== 0) trail.set(cell + 1, trail.get(cell + 1) | overflow);
  }
}
