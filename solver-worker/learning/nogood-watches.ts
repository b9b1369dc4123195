import type { Domains, Var } from '../engine/domains.ts';
import { codeOf, variableOf } from './atom-codes.ts';

/**
 * A list starts with its length, and then has for each watch: the nogood, the watched atom's value,
 * and the code and value of another of its atoms. While that one is false the nogood can rest.
 */
export type WatchList = number[];
export const WATCH_WORDS = 4;

/** A wider domain shares each list among neighbouring values. */
const MOST_LISTS = 128;

/** The nogoods that wait for an atom to become true, by variable, relation and value. */
export class NogoodWatches {
  /** By code. Each has the lists of the values from `firsts[x] << shifts[x]` on. */
  private readonly lists: ((WatchList | null)[] | null)[];
  private readonly firsts: Int32Array;
  private readonly counts: Int32Array;
  private readonly shifts: Uint8Array;
  private readonly watched: Uint8Array;

  /** Every watched value must lie within the present bounds. */
  constructor(domains: Domains) {
    const { variableCount } = domains;
    this.lists = Array.from({ length: 4 * variableCount }, () => null);
    this.firsts = new Int32Array(variableCount);
    this.counts = new Int32Array(variableCount);
    this.shifts = new Uint8Array(variableCount);
    this.watched = new Uint8Array(variableCount);
    for (let x = 0; x < variableCount; x++) {
      let shift = 0;
      while ((domains.max(x) >> shift) - (domains.min(x) >> shift) >= MOST_LISTS) shift++;
      this.shifts[x] = shift;
      this.firsts[x] = domains.min(x) >> shift;
      this.counts[x] = (domains.max(x) >> shift) - this.firsts[x] + 1;
    }
  }

  isWatched(x: Var): boolean {
    return this.watched[x] === 1;
  }

  listsOf(code: number): readonly (WatchList | null)[] | null {
    return this.lists[code];
  }

  indexOf(x: Var, value: number): number {
    return (value >> this.shifts[x]) - this.firsts[x];
  }

  add(code: number, value: number, nogood: number, otherCode: number, otherValue: number): void {
    const x = variableOf(code);
    const lists = this.lists[code] ?? this.createLists(code);
    const list = (lists[this.indexOf(x, value)] ??= [1]);
    const end = list[0];
    list[end] = nogood;
    list[end + 1] = value;
    list[end + 2] = otherCode;
    list[end + 3] = otherValue;
    list[0] = end + WATCH_WORDS;
  }

  /** Frees the lists too, as each keeps the room that it once needed. */
  clear(): void {
    this.watched.forEach((isWatched, x) => {
      for (let relation = 0; isWatched === 1 && relation < 4; relation++)
        this.lists[codeOf(x, relation)]?.fill(null);
    });
  }

  private createLists(code: number): (WatchList | null)[] {
    const x = variableOf(code);
    this.watched[x] = 1;
    return (this.lists[code] = Array.from({ length: this.counts[x] }, () => null));
  }
}
