import { grown } from './arrays.ts';
import { bitSpan, lowestBit } from './bits.ts';
import { BitHoles, type Holes, RangeHoles } from './holes.ts';
import { MAX_INT, MIN_INT } from './limits.ts';
import type { Range } from './ranges.ts';
import { Trail } from './trail.ts';

/** A variable's index. A Boolean is an integer variable in 0..1. */
export type Var = number;

/** Wider domains keep their holes as ranges. */
const WIDEST_BITSET = 16_384;

/** Every domain, read-only from outside: bounds, plus holes once a variable has any. */
export class Domains {
  readonly trail = new Trail();
  variableCount = 0;

  private mins = new Int32Array(64);
  private maxs = new Int32Array(64);
  /** The number of holes between the bounds. While it is 0 the holes are never looked at. */
  private holeCounts = new Uint32Array(64);
  private readonly holes: (Holes | null)[] = [];
  /** The bounds at the root, which a bitset made deeper in the search must still cover. */
  private rootMins = this.mins;
  private rootMaxs = this.maxs;

  /** Records of a variable, its min, its max and its hole count: at most one a level. */
  private undo = new Int32Array(1024);
  private undoTop = 0;
  private readonly marks: number[] = [];
  private savedAt = new Float64Array(64);
  /** Changes whenever a level is pushed or popped. */
  private stamp = 0;

  min(x: Var): number {
    return this.mins[x];
  }

  max(x: Var): number {
    return this.maxs[x];
  }

  /** As `min`, but infinite at the engine's limit, from which nothing may be concluded. */
  lower(x: Var): number {
    return this.mins[x] === MIN_INT && !this.isFixed(x) ? -Infinity : this.mins[x];
  }

  upper(x: Var): number {
    return this.maxs[x] === MAX_INT && !this.isFixed(x) ? Infinity : this.maxs[x];
  }

  size(x: Var): number {
    return this.maxs[x] - this.mins[x] + 1 - this.holeCounts[x];
  }

  isFixed(x: Var): boolean {
    return this.mins[x] === this.maxs[x];
  }

  hasHoles(x: Var): boolean {
    return this.holeCounts[x] !== 0;
  }

  contains(x: Var, value: number): boolean {
    if (value < this.mins[x] || value > this.maxs[x]) return false;
    return this.holeCounts[x] === 0 || !this.holesOf(x).has(value);
  }

  /** The least value above `value`, or something above `max(x)` when there is none. */
  next(x: Var, value: number): number {
    if (value < this.mins[x]) return this.mins[x];
    if (this.holeCounts[x] === 0 || value >= this.maxs[x]) return value + 1;
    return this.holesOf(x).firstPresentFrom(value + 1);
  }

  /** The greatest value below `value`, or something below `min(x)` when there is none. */
  previous(x: Var, value: number): number {
    if (value > this.maxs[x]) return this.maxs[x];
    if (this.holeCounts[x] === 0 || value <= this.mins[x]) return value - 1;
    return this.holesOf(x).lastPresentUpTo(value - 1);
  }

  /** The end of the unbroken run of values that starts at `value`, which must be present. */
  runEnd(x: Var, value: number): number {
    if (this.holeCounts[x] === 0) return this.maxs[x];
    return this.holesOf(x).firstHoleIn(value, this.maxs[x]) - 1;
  }

  intersects(x: Var, from: number, to: number): boolean {
    return this.next(x, from - 1) <= Math.min(to, this.maxs[x]);
  }

  /** Bit i tells whether `base + i` is in the domain. */
  word(x: Var, base: number): number {
    const from = this.mins[x] - base;
    const to = this.maxs[x] - base;
    if (to < 0 || from > 31) return 0;
    const span = bitSpan(from > 0 ? from : 0, to < 31 ? to : 31);
    return this.holeCounts[x] === 0 ? span : span & ~this.holesOf(x).word(base);
  }

  /** Allocates, so it is for tracing and posting only. */
  ranges(x: Var): Range[] {
    const ranges: Range[] = [];
    for (let start = this.mins[x]; start <= this.maxs[x];) {
      const end = this.runEnd(x, start);
      ranges.push([start, end]);
      start = this.next(x, end);
    }
    return ranges;
  }

  /** The number of levels pushed. */
  get level(): number {
    return this.marks.length;
  }

  protected createDomain(min: number, max: number): Var {
    const x = this.variableCount++;
    if (x === this.mins.length) {
      this.rootMins = this.mins = grown(this.mins, 0);
      this.rootMaxs = this.maxs = grown(this.maxs, 0);
      this.holeCounts = grown(this.holeCounts, 0);
      this.savedAt = grown(this.savedAt, 0);
    }
    this.mins[x] = min;
    this.maxs[x] = max;
    this.holes.push(null);
    return x;
  }

  /** Requires `min(x) < bound <= max(x)`. */
  protected raiseMin(x: Var, bound: number): void {
    this.save(x);
    if (this.holeCounts[x] !== 0) {
      const holes = this.holesOf(x);
      bound = holes.firstPresentFrom(bound);
      this.holeCounts[x] -= holes.countIn(this.mins[x], bound);
    }
    this.mins[x] = bound;
  }

  /** Requires `min(x) <= bound < max(x)`. */
  protected lowerMax(x: Var, bound: number): void {
    this.save(x);
    if (this.holeCounts[x] !== 0) {
      const holes = this.holesOf(x);
      bound = holes.lastPresentUpTo(bound);
      this.holeCounts[x] -= holes.countIn(bound, this.maxs[x]);
    }
    this.maxs[x] = bound;
  }

  /** Requires that `value` is present. */
  protected assign(x: Var, value: number): void {
    this.save(x);
    this.mins[x] = this.maxs[x] = value;
    this.holeCounts[x] = 0;
  }

  /** Requires `min(x) < from <= to < max(x)`, with `from` present. */
  protected punch(x: Var, from: number, to: number): void {
    this.save(x);
    const holes = (this.holes[x] ??= this.createHoles(x));
    this.holeCounts[x] += from === to ? 1 : to - from + 1 - holes.countIn(from, to);
    holes.punch(from, to);
  }

  /** Requires that the values are present, and that some other is too. */
  protected clearWord(x: Var, base: number, removed: number): void {
    for (let rest = removed; rest !== 0; rest &= rest - 1) {
      const value = base + lowestBit(rest);
      if (value === this.mins[x]) this.raiseMin(x, value + 1);
      else if (value === this.maxs[x]) this.lowerMax(x, value - 1);
      else this.punch(x, value, value);
    }
  }

  protected pushDomains(): void {
    if (this.marks.length === 0) {
      this.rootMins = this.mins.slice();
      this.rootMaxs = this.maxs.slice();
    }
    this.marks.push(this.undoTop);
    this.stamp++;
    this.trail.pushLevel();
  }

  protected popDomains(): void {
    const { undo, mins, maxs, holeCounts } = this;
    const mark = this.marks.pop() as number;
    for (let at = this.undoTop - 4; at >= mark; at -= 4) {
      const x = undo[at];
      mins[x] = undo[at + 1];
      maxs[x] = undo[at + 2];
      holeCounts[x] = undo[at + 3];
    }
    this.undoTop = mark;
    this.stamp++;
    this.trail.popLevel();
  }

  private holesOf(x: Var): Holes {
    return this.holes[x] as Holes;
  }

  private createHoles(x: Var): Holes {
    const atRoot = this.marks.length === 0;
    const min = atRoot ? this.mins[x] : this.rootMins[x];
    const max = atRoot ? this.maxs[x] : this.rootMaxs[x];
    return max - min < WIDEST_BITSET
      ? new BitHoles(this.trail, min, max)
      : new RangeHoles(this.trail);
  }

  private save(x: Var): void {
    if (this.savedAt[x] === this.stamp || this.marks.length === 0) return;
    this.savedAt[x] = this.stamp;
    if (this.undoTop === this.undo.length) this.undo = grown(this.undo, 0);
    const { undo, undoTop } = this;
    undo[undoTop] = x;
    undo[undoTop + 1] = this.mins[x];
    undo[undoTop + 2] = this.maxs[x];
    undo[undoTop + 3] = this.holeCounts[x];
    this.undoTop = undoTop + 4;
  }
}
