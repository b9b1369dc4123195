import { grown } from '../engine/arrays.ts';
import type { Entry } from './atom-trail.ts';
import type { Implications } from './implications.ts';

/** An atom's code and value, and the entry that made it true. */
export const LOCATED_WORDS = 3;
const UNLOCATED = -2;
/** Before the atoms of a reason stand the claim that they imply, and their end. */
const CLAIM = -2;
const END = -1;
/** 4 MB. */
const MOST_WORDS = 2 ** 20;

/**
 * The antecedents of entries, worked out once. Conflict after conflict, the minimiser asks about
 * the same entries of the shallow levels.
 */
export class ReasonCache {
  words = new Int32Array(1024);
  private top = 0;
  /** Per entry, where the reason of its whole claim starts, and that of a weaker one; or 0. */
  private starts = new Int32Array(1024);
  private startsUsed = 0;

  constructor(private readonly implications: Implications) {}

  /** Call while no reason is being read. */
  makeRoom(): void {
    const needed = 2 * this.implications.trail.size;
    if (this.starts.length < needed) this.starts = grown(this.starts, needed);
    if (this.top < MOST_WORDS) return;
    this.forgetFrom(0);
    this.top = 0;
  }

  forgetFrom(entry: Entry): void {
    if (this.startsUsed <= 2 * entry) return;
    this.starts.fill(0, 2 * entry, this.startsUsed);
    this.startsUsed = 2 * entry;
  }

  /** Where the antecedents start that imply so much of an entry. */
  of(entry: Entry, claim: number): number {
    const slot = 2 * entry + (claim === this.implications.trail.value(entry) ? 0 : 1);
    const start = this.starts[slot];
    if (start !== 0 && this.words[start + CLAIM] === claim) return start;
    if (slot >= this.startsUsed) this.startsUsed = slot + 1;
    return (this.starts[slot] = this.add(entry, claim));
  }

  endOf(start: number): number {
    return this.words[start + END];
  }

  entryAt(at: number): Entry {
    const { words } = this;
    if (words[at + 2] === UNLOCATED)
      words[at + 2] = this.implications.trail.locate(words[at], words[at + 1]);
    return words[at + 2];
  }

  private add(entry: Entry, claim: number): number {
    const { atoms } = this.implications;
    this.implications.pushAntecedents(entry, claim);
    const start = this.top - CLAIM;
    this.top = start + LOCATED_WORDS * (atoms.top >> 1);
    if (this.top > this.words.length) this.words = grown(this.words, this.top);
    const { words } = this;
    words[start + CLAIM] = claim;
    words[start + END] = this.top;
    for (let from = 0, to = start; from < atoms.top; from += 2, to += LOCATED_WORDS) {
      words[to] = atoms.words[from];
      words[to + 1] = atoms.words[from + 1];
      words[to + 2] = UNLOCATED;
    }
    atoms.top = 0;
    return start;
  }
}
