import { grown } from './arrays.ts';
import { bitCount, bitSpan, bitsUpTo, highestBit, lowestBit } from './bits.ts';
import { type HoleKey, Holes, NO_KEY } from './holes.ts';
import { MAX_INT, MIN_INT } from './limits.ts';
import type { Range } from './ranges.ts';
import { Trail } from './trail.ts';

/** A variable's index. A Boolean is an integer variable in 0..1. */
export type Var = number;

export type DomainOf = (x: Var) => readonly Range[];

/** The four fields of variable x start at `x << 2`, side by side for the cache's sake. */
const MAX = 1;
/**
 * The holes between the bounds, so 0 if there are none. While the domain is small, which is when
 * it spans at most 32 values, bit i stands for `min + i`. Otherwise it counts those in `Holes`.
 */
const HOLES = 2;
/** The level at which the other three were last saved. At the root, changes are final. */
const SAVED_AT = 3;
/** A record in `undo` is a variable and its four fields. */
const RECORD = 5;

/** Every domain, read-only from outside: bounds, plus holes once a variable has any. */
export class Domains {
  readonly trail = new Trail();
  variableCount = 0;

  private fields = new Int32Array(256);
  private readonly holes = new Holes(this.trail);
  private holeKeys = new Int32Array(64);
  /** The bounds at the root, which a bitset made deeper in the search must still cover. */
  private rootFields = this.fields;

  /** The min and the max that each variable was declared with, and the domains that had holes. */
  private declaredBounds = new Int32Array(128);
  private readonly declaredWithHoles = new Map<Var, readonly Range[]>();
  private constantFlags = new Uint8Array(64);

  /** At most one record a variable and level. */
  private undo = new Int32Array(256 * RECORD);
  private undoTop = 0;
  private readonly marks: number[] = [];
  private depth = 0;

  min(x: Var): number {
    return this.fields[x << 2];
  }

  max(x: Var): number {
    return this.fields[(x << 2) | MAX];
  }

  /** As `min`, but infinite at the engine's limit, from which nothing may be concluded. */
  lower(x: Var): number {
    return this.min(x) === MIN_INT && !this.isFixed(x) ? -Infinity : this.min(x);
  }

  upper(x: Var): number {
    return this.max(x) === MAX_INT && !this.isFixed(x) ? Infinity : this.max(x);
  }

  size(x: Var): number {
    const span = this.max(x) - this.min(x) + 1;
    const holes = this.holesOf(x);
    return holes === 0 ? span : span - (span <= 32 ? bitCount(holes) : holes >>> 0);
  }

  isFixed(x: Var): boolean {
    return this.min(x) === this.max(x);
  }

  hasHoles(x: Var): boolean {
    return this.holesOf(x) !== 0;
  }

  contains(x: Var, value: number): boolean {
    const min = this.min(x);
    const max = this.max(x);
    if (value < min || value > max) return false;
    const holes = this.holesOf(x);
    if (holes === 0) return true;
    if (max - min < 32) return ((holes >> (value - min)) & 1) === 0;
    return !this.holes.has(this.holeKeys[x], value | 0);
  }

  /** The least value above `value`, or something above `max(x)` when there is none. */
  next(x: Var, value: number): number {
    const min = this.min(x);
    if (value < min) return min;
    const holes = this.holesOf(x);
    const max = this.max(x);
    if (holes === 0 || value >= max) return value + 1;
    if (max - min < 32) return value + 1 + lowestBit(~holes >> (value + 1 - min));
    return this.holes.firstPresentFrom(this.holeKeys[x], (value + 1) | 0);
  }

  /** The greatest value below `value`, or something below `min(x)` when there is none. */
  previous(x: Var, value: number): number {
    const max = this.max(x);
    if (value > max) return max;
    const holes = this.holesOf(x);
    const min = this.min(x);
    if (holes === 0 || value <= min) return value - 1;
    if (max - min < 32) return min + highestBit(~holes & bitsUpTo(value - 1 - min));
    return this.holes.lastPresentUpTo(this.holeKeys[x], (value - 1) | 0);
  }

  /** The end of the unbroken run of values that starts at `value`, which must be present. */
  runEnd(x: Var, value: number): number {
    if (!this.hasHoles(x)) return this.max(x);
    if (!this.isSmall(x)) return this.holes.firstHoleIn(this.holeKeys[x], value, this.max(x)) - 1;
    const later = this.holesOf(x) >> (value - this.min(x));
    return later === 0 ? this.max(x) : value + lowestBit(later) - 1;
  }

  intersects(x: Var, from: number, to: number): boolean {
    return this.next(x, from - 1) <= Math.min(to, this.max(x));
  }

  /** Bit i tells whether `base + i` is in the domain. */
  word(x: Var, base: number): number {
    const from = this.min(x) - base;
    const to = this.max(x) - base;
    if (to < 0 || from > 31) return 0;
    const holes = this.holesOf(x);
    if (to - from < 32) {
      const values = ~holes & bitsUpTo(to - from);
      return from >= 0 ? values << from : (values >>> -from) | 0;
    }
    const span = bitSpan(from > 0 ? from : 0, to < 31 ? to : 31);
    if (holes === 0) return span;
    if (base < MIN_INT) return (this.word(x, MIN_INT) << (MIN_INT - base)) & span;
    return span & ~this.holes.word(this.holeKeys[x], base | 0);
  }

  /** The values in `from..to`. It allocates, so it is for reasons and posting only. */
  ranges(x: Var, from: number = MIN_INT, to: number = MAX_INT): Range[] {
    const ranges: Range[] = [];
    const last = Math.min(to, this.max(x));
    for (let start = this.next(x, from - 1); start <= last;) {
      const end = Math.min(this.runEnd(x, start), last);
      ranges.push([start, end]);
      start = this.next(x, end);
    }
    return ranges;
  }

  declaredMin(x: Var): number {
    return this.declaredBounds[2 * x];
  }

  declaredMax(x: Var): number {
    return this.declaredBounds[2 * x + 1];
  }

  /** The domain before any change. Reasons take it for granted. */
  declared(x: Var): readonly Range[] {
    return this.declaredWithHoles.get(x) ?? [[this.declaredMin(x), this.declaredMax(x)]];
  }

  /**
   * Whether `x` stands for a number. Posting may fold one away, but not a variable that happens to
   * be fixed, which sentences should name.
   */
  isConstant(x: Var): boolean {
    return this.constantFlags[x] === 1;
  }

  /** Whether some unfixed variable occurs twice. */
  hasRepeats(variables: readonly Var[]): boolean {
    const unfixed = variables.filter((x) => !this.isFixed(x));
    if (unfixed.length > 8) return new Set(unfixed).size < unfixed.length;
    return unfixed.some((x, i) => unfixed.indexOf(x) < i);
  }

  /** The number of levels pushed. */
  get level(): number {
    return this.depth;
  }

  /** @param domain Gives the holes between `min` and `max`. */
  protected createDomain(min: number, max: number, domain: readonly Range[]): Var {
    const x = this.variableCount++;
    if (x === this.holeKeys.length) {
      this.fields = grown(this.fields, 0);
      this.holeKeys = grown(this.holeKeys, 0);
      this.declaredBounds = grown(this.declaredBounds, 0);
      this.constantFlags = grown(this.constantFlags, 0);
    }
    this.fields[x << 2] = this.declaredBounds[2 * x] = min;
    this.fields[(x << 2) | MAX] = this.declaredBounds[2 * x + 1] = max;
    this.holeKeys[x] = NO_KEY;
    for (let i = 1; i < domain.length; i++) this.punch(x, domain[i - 1][1] + 1, domain[i][0] - 1);
    if (domain.length > 1) this.declaredWithHoles.set(x, this.ranges(x));
    return x;
  }

  protected markConstant(x: Var): void {
    this.constantFlags[x] = 1;
  }

  /** Requires `min(x) < bound <= max(x)`. */
  protected raiseMin(x: Var, bound: number): void {
    this.save(x);
    const min = this.min(x);
    const holes = this.holesOf(x);
    if (holes === 0) this.fields[x << 2] = bound;
    else if (!this.isSmall(x)) this.shrinkLarge(x, bound, this.max(x));
    else {
      const shift = lowestBit(~holes & (-1 << (bound - min)));
      this.fields[x << 2] = min + shift;
      this.fields[(x << 2) | HOLES] = holes >> shift;
    }
  }

  /** Requires `min(x) <= bound < max(x)`. */
  protected lowerMax(x: Var, bound: number): void {
    this.save(x);
    const min = this.min(x);
    const holes = this.holesOf(x);
    if (holes === 0) this.fields[(x << 2) | MAX] = bound;
    else if (!this.isSmall(x)) this.shrinkLarge(x, min, bound);
    else {
      const last = highestBit(~holes & bitsUpTo(bound - min));
      this.fields[(x << 2) | MAX] = min + last;
      this.fields[(x << 2) | HOLES] = holes & bitsUpTo(last);
    }
  }

  /** Requires that `value` is present. */
  protected assign(x: Var, value: number): void {
    this.save(x);
    const { fields } = this;
    fields[x << 2] = fields[(x << 2) | MAX] = value;
    fields[(x << 2) | HOLES] = 0;
  }

  /** Requires `min(x) < from <= to < max(x)`. */
  protected punch(x: Var, from: number, to: number): void {
    this.save(x);
    if (this.isSmall(x)) {
      this.fields[(x << 2) | HOLES] |= bitSpan(from - this.min(x), to - this.min(x));
      return;
    }
    const key = this.keyFor(x);
    this.fields[(x << 2) | HOLES] += to - from + 1 - this.holes.countIn(key, from, to);
    this.holes.punch(key, from, to);
  }

  /** Removes `base + i` for each set bit i. They, `base` and some other value must be present. */
  protected punchWord(x: Var, base: number, bits: number): void {
    this.save(x);
    const { fields } = this;
    const min = this.min(x);
    const max = this.max(x);
    if (max - min >= 32) {
      this.holes.punchWord(this.keyFor(x), base, bits);
      fields[(x << 2) | HOLES] += bitCount(bits);
      return this.shrinkLarge(x, min, max);
    }
    const values = ~(this.holesOf(x) | (bits << (base - min))) & bitsUpTo(max - min);
    const first = lowestBit(values);
    const last = highestBit(values);
    fields[x << 2] = min + first;
    fields[(x << 2) | MAX] = min + last;
    fields[(x << 2) | HOLES] = (~values & bitsUpTo(last)) >> first;
  }

  /** Requires a present value strictly between the bounds. */
  protected punchValue(x: Var, value: number): void {
    this.save(x);
    if (this.isSmall(x)) {
      this.fields[(x << 2) | HOLES] |= 1 << (value - this.min(x));
      return;
    }
    this.holes.punchWord(this.keyFor(x), value, 1);
    this.fields[(x << 2) | HOLES]++;
  }

  protected pushDomains(): void {
    if (this.depth++ === 0) this.rootFields = this.fields.slice();
    this.marks.push(this.undoTop);
    this.trail.pushLevel();
  }

  protected popDomains(): void {
    const { undo, fields } = this;
    const mark = this.marks.pop() as number;
    for (let at = this.undoTop - RECORD; at >= mark; at -= RECORD) {
      const first = undo[at] << 2;
      fields[first] = undo[at + 1];
      fields[first | MAX] = undo[at + 2];
      fields[first | HOLES] = undo[at + 3];
      fields[first | SAVED_AT] = undo[at + 4];
    }
    this.undoTop = mark;
    this.depth--;
    this.trail.popLevel();
  }

  private holesOf(x: Var): number {
    return this.fields[(x << 2) | HOLES];
  }

  private isSmall(x: Var): boolean {
    return this.max(x) - this.min(x) < 32;
  }

  /** Keeps the values in `from..to` of a domain that is not small, and has holes. */
  private shrinkLarge(x: Var, from: number, to: number): void {
    const { fields, holes } = this;
    const key = this.holeKeys[x];
    const min = holes.firstPresentFrom(key, from);
    const max = holes.lastPresentUpTo(key, to);
    if (max - min < 32) fields[(x << 2) | HOLES] = holes.word(key, min) & bitsUpTo(max - min);
    else {
      if (min > this.min(x)) fields[(x << 2) | HOLES] -= holes.countIn(key, this.min(x), min);
      if (max < this.max(x)) fields[(x << 2) | HOLES] -= holes.countIn(key, max, this.max(x));
    }
    fields[x << 2] = min;
    fields[(x << 2) | MAX] = max;
  }

  private keyFor(x: Var): HoleKey {
    if (this.holeKeys[x] === NO_KEY) {
      const root = this.depth === 0 ? this.fields : this.rootFields;
      this.holeKeys[x] = this.holes.create(root[x << 2], root[(x << 2) | MAX]);
    }
    return this.holeKeys[x];
  }

  private save(x: Var): void {
    if (this.fields[(x << 2) | SAVED_AT] !== this.depth) this.record(x);
  }

  private record(x: Var): void {
    const { undoTop } = this;
    if (undoTop + RECORD > this.undo.length) this.undo = grown(this.undo, 0);
    const { undo, fields } = this;
    undo[undoTop] = x;
    undo[undoTop + 1] = fields[x << 2];
    undo[undoTop + 2] = fields[(x << 2) | MAX];
    undo[undoTop + 3] = fields[(x << 2) | HOLES];
    undo[undoTop + 4] = fields[(x << 2) | SAVED_AT];
    fields[(x << 2) | SAVED_AT] = this.depth;
    this.undoTop = undoTop + RECORD;
  }
}
