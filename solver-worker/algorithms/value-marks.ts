import { grown } from '../engine/arrays.ts';
import type { Domains, Var } from '../engine/domains.ts';
import type { Reason } from '../engine/reason.ts';
import type { Store } from '../engine/store.ts';

const WIDEST = 16_384;

/** A reusable bit set over one variable's bounds, for collecting its supported values. */
export class ValueMarks {
  private origin = 0;
  private wordCount = 0;
  private words = new Int32Array(1);

  /** Unmarks everything. Returns false if `x` is too wide to be marked. */
  reset(domains: Domains, x: Var): boolean {
    const isNarrow = domains.max(x) - domains.min(x) < WIDEST;
    if (isNarrow) this.cover(domains.min(x), domains.max(x));
    return isNarrow;
  }

  /** As `reset`, for a caller that has bounded the width itself. */
  cover(min: number, max: number): void {
    this.origin = min;
    this.wordCount = ((max - min) >> 5) + 1;
    if (this.wordCount > this.words.length) this.words = grown(this.words, this.wordCount);
    for (let i = 0; i < this.wordCount; i++) this.words[i] = 0;
  }

  /** Requires a value within the bounds. */
  mark(value: number): void {
    const bit = value - this.origin;
    this.words[bit >> 5] |= 1 << bit;
  }

  /** Marks every value of `y`. */
  markDomain(domains: Domains, y: Var): void {
    const { origin, words } = this;
    const from = Math.max(0, Math.floor((domains.min(y) - origin) / 32));
    const to = Math.min(this.wordCount - 1, Math.floor((domains.max(y) - origin) / 32));
    for (let i = from; i <= to; i++)
      if (words[i] !== -1) words[i] |= domains.word(y, origin + 32 * i);
  }

  removeUnmarked(store: Store, x: Var, reason: Reason, detail: number = 0): boolean {
    for (let i = 0; i < this.wordCount; i++) {
      if (!store.removeWord(x, this.origin + 32 * i, ~this.words[i], reason, detail)) return false;
    }
    return true;
  }
}
