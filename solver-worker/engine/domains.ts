import { grown } from './arrays.ts';
import { bitCount, bitSpan } from './bits.ts';
import { type HoleKey, Holes, NO_KEY } from './holes.ts';
import { MAX_INT, MIN_INT } from './limits.ts';
import type { Range } from './ranges.ts';
import { Trail } from './trail.ts';

/** A variable's index. A Boolean is an integer variable in 0..1. */
export type Var = number;

export type DomainOf = (x: Var) => readonly Range[];

/** The four fields of variable x start at `x << 2`, side by side for the cache's sake. */
const MAX = 1;
/** The number of holes between the bounds. While it is 0 the holes are never looked at. */
const HOLE_COUNT = 2;
const HOLE_KEY = 3;

/** Every domain, read-only from outside: bounds, plus holes once a variable has any. */
export class Domains {
  readonly trail = new Trail();
  variableCount = 0;

  private fields = new Int32Array(256);
  private readonly holes = new Holes(this.trail);
  /** The bounds at the root, which a bitset made deeper in the search must still cover. */
  private rootFields = this.fields;

  /** The min and the max that each variable was declared with, and the domains that had holes. */
  private declaredBounds = new Int32Array(128);
  private readonly declaredWithHoles = new Map<Var, readonly Range[]>();
  private constantFlags = new Uint8Array(64);

  /** Records of a variable, its min, its max and its hole count: at most one a level. */
  private undo = new Int32Array(1024);
  private undoTop = 0;
  private readonly marks: number[] = [];
  /** Where each variable was last recorded in `undo`; that record may have been undone since. */
  private savedAt = new Int32Array(64);
  /** The start of this level's records. At the root, where changes are final, it is -1. */
  private levelStart = -1;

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
    return this.max(x) - this.min(x) + 1 - (this.fields[(x << 2) | HOLE_COUNT] >>> 0);
  }

  isFixed(x: Var): boolean {
    return this.min(x) === this.max(x);
  }

  hasHoles(x: Var): boolean {
    return this.fields[(x << 2) | HOLE_COUNT] !== 0;
  }

  contains(x: Var, value: number): boolean {
    if (value < this.min(x) || value > this.max(x)) return false;
    return !this.hasHoles(x) || !this.holes.has(this.keyOf(x), value | 0);
  }

  /** The least value above `value`, or something above `max(x)` when there is none. */
  next(x: Var, value: number): number {
    if (value < this.min(x)) return this.min(x);
    if (!this.hasHoles(x) || value >= this.max(x)) return value + 1;
    return this.holes.firstPresentFrom(this.keyOf(x), (value + 1) | 0);
  }

  /** The greatest value below `value`, or something below `min(x)` when there is none. */
  previous(x: Var, value: number): number {
    if (value > this.max(x)) return this.max(x);
    if (!this.hasHoles(x) || value <= this.min(x)) return value - 1;
    return this.holes.lastPresentUpTo(this.keyOf(x), (value - 1) | 0);
  }

  /** The end of the unbroken run of values that starts at `value`, which must be present. */
  runEnd(x: Var, value: number): number {
    if (!this.hasHoles(x)) return this.max(x);
    return this.holes.firstHoleIn(this.keyOf(x), value, this.max(x)) - 1;
  }

  intersects(x: Var, from: number, to: number): boolean {
    return this.next(x, from - 1) <= Math.min(to, this.max(x));
  }

  /** Bit i tells whether `base + i` is in the domain. */
  word(x: Var, base: number): number {
    const from = this.min(x) - base;
    const to = this.max(x) - base;
    if (to < 0 || from > 31) return 0;
    const span = bitSpan(from > 0 ? from : 0, to < 31 ? to : 31);
    if (!this.hasHoles(x)) return span;
    if (base < MIN_INT) return (this.word(x, MIN_INT) << (MIN_INT - base)) & span;
    return span & ~this.holes.word(this.keyOf(x), base | 0);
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
    return this.marks.length;
  }

  /** @param domain Gives the holes between `min` and `max`. */
  protected createDomain(min: number, max: number, domain: readonly Range[]): Var {
    const x = this.variableCount++;
    if (x === this.savedAt.length) {
      this.fields = grown(this.fields, 0);
      this.savedAt = grown(this.savedAt, 0);
      this.declaredBounds = grown(this.declaredBounds, 0);
      this.constantFlags = grown(this.constantFlags, 0);
    }
    this.fields[x << 2] = this.declaredBounds[2 * x] = min;
    this.fields[(x << 2) | MAX] = this.declaredBounds[2 * x + 1] = max;
    this.fields[(x << 2) | HOLE_KEY] = NO_KEY;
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
    this.fields[x << 2] = this.hasHoles(x) ? this.skipHolesUp(x, bound) : bound;
  }

  /** Requires `min(x) <= bound < max(x)`. */
  protected lowerMax(x: Var, bound: number): void {
    this.save(x);
    this.fields[(x << 2) | MAX] = this.hasHoles(x) ? this.skipHolesDown(x, bound) : bound;
  }

  /** Requires that `value` is present. */
  protected assign(x: Var, value: number): void {
    this.save(x);
    const { fields } = this;
    fields[x << 2] = fields[(x << 2) | MAX] = value;
    fields[(x << 2) | HOLE_COUNT] = 0;
  }

  /** Requires `min(x) < from <= to < max(x)`. */
  protected punch(x: Var, from: number, to: number): void {
    const key = this.prepareHoles(x);
    this.fields[(x << 2) | HOLE_COUNT] += to - from + 1 - this.holes.countIn(key, from, to);
    this.holes.punch(key, from, to);
  }

  /** Removes `base + i` for each set bit i. They must be present, and some other value too. */
  protected punchWord(x: Var, base: number, bits: number): void {
    const { fields, holes } = this;
    const key = this.prepareHoles(x);
    holes.punchWord(key, base, bits);
    const min = holes.firstPresentFrom(key, this.min(x));
    const max = holes.lastPresentUpTo(key, this.max(x));
    fields[(x << 2) | HOLE_COUNT] += bitCount(bits) - (min - this.min(x)) - (this.max(x) - max);
    fields[x << 2] = min;
    fields[(x << 2) | MAX] = max;
  }

  /** Requires a present value strictly between the bounds. */
  protected punchValue(x: Var, value: number): void {
    this.holes.punchWord(this.prepareHoles(x), value, 1);
    this.fields[(x << 2) | HOLE_COUNT]++;
  }

  protected pushDomains(): void {
    if (this.levelStart < 0) this.rootFields = this.fields.slice();
    this.marks.push(this.levelStart);
    this.levelStart = this.undoTop;
    this.trail.pushLevel();
  }

  protected popDomains(): void {
    const { undo, fields, levelStart } = this;
    for (let at = this.undoTop - 4; at >= levelStart; at -= 4) {
      const x = undo[at];
      fields[x << 2] = undo[at + 1];
      fields[(x << 2) | MAX] = undo[at + 2];
      fields[(x << 2) | HOLE_COUNT] = undo[at + 3];
    }
    this.undoTop = levelStart;
    this.levelStart = this.marks.pop() as number;
    this.trail.popLevel();
  }

  private keyOf(x: Var): HoleKey {
    return this.fields[(x << 2) | HOLE_KEY];
  }

  private skipHolesUp(x: Var, bound: number): number {
    const min = this.holes.firstPresentFrom(this.keyOf(x), bound);
    this.fields[(x << 2) | HOLE_COUNT] -= this.holes.countIn(this.keyOf(x), this.min(x), min);
    return min;
  }

  private skipHolesDown(x: Var, bound: number): number {
    const max = this.holes.lastPresentUpTo(this.keyOf(x), bound);
    this.fields[(x << 2) | HOLE_COUNT] -= this.holes.countIn(this.keyOf(x), max, this.max(x));
    return max;
  }

  private prepareHoles(x: Var): HoleKey {
    this.save(x);
    if (this.keyOf(x) === NO_KEY) {
      const root = this.levelStart < 0 ? this.fields : this.rootFields;
      this.fields[(x << 2) | HOLE_KEY] = this.holes.create(root[x << 2], root[(x << 2) | MAX]);
    }
    return this.keyOf(x);
  }

  private save(x: Var): void {
    const { undoTop, levelStart } = this;
    const at = this.savedAt[x];
    if (levelStart < 0 || (at >= levelStart && at < undoTop && this.undo[at] === x)) return;
    if (undoTop === this.undo.length) this.undo = grown(this.undo, 0);
    const { undo, fields } = this;
    undo[undoTop] = x;
    undo[undoTop + 1] = fields[x << 2];
    undo[undoTop + 2] = fields[(x << 2) | MAX];
    undo[undoTop + 3] = fields[(x << 2) | HOLE_COUNT];
    this.savedAt[x] = undoTop;
    this.undoTop = undoTop + 4;
  }
}
