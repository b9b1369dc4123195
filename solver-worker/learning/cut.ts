import { grown } from '../engine/arrays.ts';
import { AT_LEAST, NOT_EQUAL, relationOf, subsumes } from './atom-codes.ts';
import type { AtomTrail, Entry } from './atom-trail.ts';

const OUTSIDE = 0;
const INSIDE = 1;
const PASSED = 2;

/**
 * A cut of the implication graph: entries whose atoms cannot all hold. Of each it keeps only what
 * is needed, which may be weaker: `x >= 5` or `x != 2`, where the entry is `x >= 7`.
 */
export class Cut {
  /** All that have been in it since it was cleared. */
  readonly entries: Entry[] = [];
  private states = new Uint8Array(1024);
  private codes = new Int32Array(1024);
  private values = new Int32Array(1024);
  private counts = new Int32Array(64);

  constructor(private readonly trail: AtomTrail) {}

  clear(): void {
    const { trail, entries } = this;
    for (let i = 0; i < entries.length; i++) this.states[entries[i]] = OUTSIDE;
    entries.length = 0;
    if (this.states.length < trail.size) {
      this.states = grown(this.states, trail.size);
      this.codes = grown(this.codes, trail.size);
      this.values = grown(this.values, trail.size);
    }
    if (this.counts.length <= trail.level) this.counts = grown(this.counts, trail.level + 1);
    this.counts.fill(0, 0, trail.level + 1);
  }

  has(entry: Entry): boolean {
    return this.states[entry] === INSIDE;
  }

  countAt(level: number): number {
    return this.counts[level];
  }

  codeOf(entry: Entry): number {
    return this.codes[entry];
  }

  valueOf(entry: Entry): number {
    return this.values[entry];
  }

  /** What is needed, as a value for the entry's own relation. */
  claimOf(entry: Entry): number {
    return this.asClaim(entry, this.codes[entry], this.values[entry]);
  }

  /** Adds an atom that became true with `entry`. */
  need(entry: Entry, code: number, value: number): void {
    const { trail, states, codes, values } = this;
    if (states[entry] !== INSIDE) {
      if (states[entry] === OUTSIDE) this.entries.push(entry);
      states[entry] = INSIDE;
      codes[entry] = code;
      values[entry] = value;
      this.counts[trail.levelOf(entry)]++;
    } else if (codes[entry] !== code || values[entry] !== value) {
      const own = trail.code(entry);
      const before = this.claimOf(entry);
      const now = this.asClaim(entry, code, value);
      codes[entry] = own;
      values[entry] = subsumes(own, before, now) ? before : now;
    }
  }

  remove(entry: Entry): void {
    this.states[entry] = PASSED;
    this.counts[this.trail.levelOf(entry)]--;
  }

  private asClaim(entry: Entry, code: number, value: number): number {
    const own = this.trail.code(entry);
    if (relationOf(code) !== NOT_EQUAL || own === code) return value;
    return relationOf(own) === AT_LEAST ? value + 1 : value - 1;
  }
}
