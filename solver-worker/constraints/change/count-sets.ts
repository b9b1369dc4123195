import { grown } from '../../engine/arrays.ts';
import type { Domains, Var } from '../../engine/domains.ts';

/** Far beyond any count, and still safe to add to. */
const FAR = 1 << 28;

/**
 * Numbered sets of counts. The numbers of changes that a sequence can have may skip, as in
 * [1, {1, 2}, 1], but the even ones among them have no gap, nor have the odd ones (Katsirelos,
 * Narodytska and Walsh, 2012). So a set is four numbers: the least and greatest of each parity.
 */
export class CountSets {
  private cells = new Int32Array(64);

  /** Makes the set empty. A set must be cleared before its first use. */
  clear(set: number): void {
    if (4 * set >= this.cells.length) this.cells = grown(this.cells, 4 * set + 4);
    const { cells } = this;
    cells[4 * set] = cells[4 * set + 1] = FAR;
    cells[4 * set + 2] = cells[4 * set + 3] = -FAR;
  }

  least(set: number, parity: number): number {
    return this.cells[4 * set + parity];
  }

  greatest(set: number, parity: number): number {
    return this.cells[4 * set + 2 + parity];
  }

  min(set: number): number {
    return Math.min(this.least(set, 0), this.least(set, 1));
  }

  max(set: number): number {
    return Math.max(this.greatest(set, 0), this.greatest(set, 1));
  }

  has(set: number, count: number): boolean {
    return this.least(set, count & 1) <= count && count <= this.greatest(set, count & 1);
  }

  areEqual(a: number, b: number): boolean {
    for (let i = 0; i < 4; i++) if (this.cells[4 * a + i] !== this.cells[4 * b + i]) return false;
    return true;
  }

  /** Adds every other count from `least` to `greatest`; nothing if they are in the wrong order. */
  add(set: number, least: number, greatest: number): void {
    if (least > greatest) return;
    const at = 4 * set + (least & 1);
    this.cells[at] = Math.min(this.cells[at], least);
    this.cells[at + 2] = Math.max(this.cells[at + 2], greatest);
  }

  /** Adds each count of `source`, raised by `shift`. */
  addAll(set: number, sources: CountSets, source: number, shift: number): void {
    this.add(set, sources.least(source, 0) + shift, sources.greatest(source, 0) + shift);
    this.add(set, sources.least(source, 1) + shift, sources.greatest(source, 1) + shift);
  }
}

/** The least count of a set that `x` can take, or -1. */
export function firstShared(sets: CountSets, set: number, domains: Domains, x: Var): number {
  const last = Math.min(sets.max(set), domains.max(x));
  for (
    let count = domains.next(x, sets.min(set) - 1);
    count <= last;
    count = domains.next(x, count)
  ) {
    if (sets.has(set, count)) return count;
  }
  return -1;
}
