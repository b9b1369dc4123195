import { grown } from '../engine/arrays.ts';
import type { Domains, Var } from '../engine/domains.ts';
import { type Range, rangesContain } from '../engine/ranges.ts';
import { AT_LEAST, AT_MOST, codeOf, NOT_EQUAL, relationOf, variableOf } from './atom-codes.ts';

/** A position on the trail, which is also a time. */
export type Entry = number;

/** No entry: what holds at the root needs none. */
export const NONE = -1;
const LOST_AT_ROOT = -2;

const CODE = 0;
const VALUE = 1;
/** For a bound, the one that it replaced. For a hole, the last value of its range. */
const OTHER = 2;
/** The entry before it with the same code. */
const PREVIOUS = 3;
const LEVEL = 4;
const FIELDS = 5;

/** A wider domain has no table of the entries that removed its values. */
const WIDEST_TABLE = 4096;

/**
 * The atoms that became true, in their order: bounds and holes, with `x = v` as two bounds. Each
 * variable's entries are chained, so that it can tell when any atom became true.
 */
export class AtomTrail {
  size = 0;
  /** The first entry of each level above the root. */
  private readonly levelStarts: number[] = [];
  private fields = new Int32Array(1024 * FIELDS);
  /** By code: the newest entry, the bound that it gave, and the bound at the root. */
  private readonly newest: Int32Array;
  private readonly bounds: Int32Array;
  private readonly rootBounds: Int32Array;
  /** Per narrow variable with holes, the entry that removed each value from `origins[x]` on. */
  private readonly removals: (Int32Array | null)[];
  private readonly origins: Int32Array;
  /** The root's domains of the wide variables that have holes there. */
  private readonly wideRoots = new Map<Var, Range[]>();

  /** The present domains become the root's. */
  constructor(private readonly domains: Domains) {
    const { variableCount } = domains;
    this.newest = new Int32Array(4 * variableCount).fill(NONE);
    this.bounds = new Int32Array(4 * variableCount);
    this.removals = Array.from({ length: variableCount }, () => null);
    this.origins = new Int32Array(variableCount);
    for (let x = 0; x < variableCount; x++) {
      this.bounds[codeOf(x, AT_LEAST)] = domains.min(x);
      this.bounds[codeOf(x, AT_MOST)] = domains.max(x);
    }
    this.rootBounds = this.bounds.slice();
    for (let x = 0; x < variableCount; x++) if (domains.hasHoles(x)) this.noteRootHoles(x);
  }

  get level(): number {
    return this.levelStarts.length;
  }

  startOf(level: number): Entry {
    return level === 0 ? 0 : this.levelStarts[level - 1];
  }

  code(entry: Entry): number {
    return this.fields[entry * FIELDS + CODE];
  }

  value(entry: Entry): number {
    return this.fields[entry * FIELDS + VALUE];
  }

  other(entry: Entry): number {
    return this.fields[entry * FIELDS + OTHER];
  }

  previous(entry: Entry): Entry {
    return this.fields[entry * FIELDS + PREVIOUS];
  }

  levelOf(entry: Entry): number {
    return this.fields[entry * FIELDS + LEVEL];
  }

  newestWith(code: number): Entry {
    return this.newest[code];
  }

  /** Whether it removed several values at once, which no atom of a nogood can say. */
  isRange(entry: Entry): boolean {
    return relationOf(this.code(entry)) === NOT_EQUAL && this.other(entry) !== this.value(entry);
  }

  bound(code: number): number {
    return this.bounds[code];
  }

  rootBound(code: number): number {
    return this.rootBounds[code];
  }

  /** As it was just before that entry. */
  boundAt(code: number, time: Entry): number {
    const { fields } = this;
    let bound = this.bounds[code];
    for (let entry = this.newest[code]; entry >= time; entry = fields[entry * FIELDS + PREVIOUS])
      bound = fields[entry * FIELDS + OTHER];
    return bound;
  }

  addBound(code: number, value: number): Entry {
    const entry = this.add(code, value, this.bounds[code]);
    this.bounds[code] = value;
    return entry;
  }

  /** The present values in `from..to` go, and `from` is one of them. */
  addHole(x: Var, from: number, to: number): Entry {
    const entry = this.add(codeOf(x, NOT_EQUAL), from, to);
    const table = this.removals[x] ?? this.createTable(x);
    if (table === null) return entry;
    for (let at = from - this.origins[x], last = to - this.origins[x]; at <= last; at++)
      if (table[at] === NONE) table[at] = entry;
    return entry;
  }

  /** The entry that made a bound or a `!=` true, or `NONE` if it is true at the root. */
  locate(code: number, value: number): Entry {
    const relation = relationOf(code);
    if (relation === NOT_EQUAL) {
      const loss = this.lossOf(variableOf(code), value);
      if (loss === this.size) throw new Error('A reason names a value as lost that is not.');
      return loss;
    }
    const { fields } = this;
    const sign = relation === AT_LEAST ? 1 : -1;
    if (sign * (value - this.rootBounds[code]) <= 0) return NONE;
    if (sign * (value - this.bounds[code]) > 0) throw new Error('A reason names a false bound.');
    let entry = this.newest[code];
    while (sign * (value - fields[entry * FIELDS + OTHER]) <= 0)
      entry = fields[entry * FIELDS + PREVIOUS];
    return entry;
  }

  /** As `locate` for `x != value`, but `size` if `x` still has the value. */
  lossOf(x: Var, value: number): Entry {
    const atLeast = codeOf(x, AT_LEAST);
    const atMost = codeOf(x, AT_MOST);
    if (value < this.rootBounds[atLeast] || value > this.rootBounds[atMost]) return NONE;
    const entry = this.removalOf(x, value);
    if (entry !== NONE) return entry === LOST_AT_ROOT ? NONE : entry;
    if (value < this.bounds[atLeast]) return this.locate(atLeast, value + 1);
    return value > this.bounds[atMost] ? this.locate(atMost, value - 1) : this.size;
  }

  /** Whether `value`, which lay between the bounds just before that entry, was a hole then. */
  wasHole(x: Var, value: number, time: Entry): boolean {
    const entry = this.removalOf(x, value);
    return entry !== NONE && entry < time;
  }

  pushLevel(): void {
    if (this.level === 0) this.settleRoot();
    this.levelStarts.push(this.size);
  }

  popLevel(): void {
    const { fields } = this;
    const start = this.levelStarts.pop() as Entry;
    for (let entry = this.size - 1; entry >= start; entry--) {
      const code = fields[entry * FIELDS + CODE];
      this.newest[code] = fields[entry * FIELDS + PREVIOUS];
      if (relationOf(code) === NOT_EQUAL) this.relabel(entry, NONE);
      else this.bounds[code] = fields[entry * FIELDS + OTHER];
    }
    this.size = start;
  }

  /** What was added at the root is taken for granted from now on. */
  settleRoot(): void {
    const wide = new Set<Var>();
    for (let entry = 0; entry < this.size; entry++) {
      const code = this.code(entry);
      this.newest[code] = NONE;
      if (relationOf(code) !== NOT_EQUAL) this.rootBounds[code] = this.value(entry);
      else if (this.removals[variableOf(code)] === null) wide.add(variableOf(code));
      else this.relabel(entry, LOST_AT_ROOT);
    }
    this.size = 0;
    for (const x of wide) this.wideRoots.set(x, this.domains.ranges(x));
  }

  private add(code: number, value: number, other: number): Entry {
    const entry = this.size++;
    const at = entry * FIELDS;
    if (at === this.fields.length) this.fields = grown(this.fields, 0);
    const { fields } = this;
    fields[at + CODE] = code;
    fields[at + VALUE] = value;
    fields[at + OTHER] = other;
    fields[at + PREVIOUS] = this.newest[code];
    fields[at + LEVEL] = this.levelStarts.length;
    return (this.newest[code] = entry);
  }

  /** The entry that made a hole of a value within the root's bounds. */
  private removalOf(x: Var, value: number): Entry {
    const table = this.removals[x];
    if (table !== null) return table[value - this.origins[x]];
    const root = this.wideRoots.size > 0 ? this.wideRoots.get(x) : undefined;
    if (root !== undefined && !rangesContain(root, value)) return LOST_AT_ROOT;
    let earliest = NONE;
    for (let entry = this.newest[codeOf(x, NOT_EQUAL)]; entry >= 0; entry = this.previous(entry))
      if (this.value(entry) <= value && value <= this.other(entry)) earliest = entry;
    return earliest;
  }

  private relabel(entry: Entry, label: number): void {
    const x = variableOf(this.code(entry));
    const table = this.removals[x];
    if (table === null) return;
    const last = this.other(entry) - this.origins[x];
    for (let at = this.value(entry) - this.origins[x]; at <= last; at++)
      if (table[at] === entry) table[at] = label;
  }

  private noteRootHoles(x: Var): void {
    const { domains } = this;
    const table = this.createTable(x);
    if (table === null) return void this.wideRoots.set(x, domains.ranges(x));
    for (let at = 0; at < table.length; at++)
      if (!domains.contains(x, this.origins[x] + at)) table[at] = LOST_AT_ROOT;
  }

  private createTable(x: Var): Int32Array | null {
    const min = this.rootBounds[codeOf(x, AT_LEAST)];
    const width = this.rootBounds[codeOf(x, AT_MOST)] - min + 1;
    if (width > WIDEST_TABLE || this.wideRoots.has(x)) return null;
    this.origins[x] = min;
    return (this.removals[x] = new Int32Array(width).fill(NONE));
  }
}
