import { bitSpan, lowestBit } from '../engine/bits.ts';

export const NO_COLUMN = -1;

/** Rows of bits, 32 to a word: the edges of a graph, or the options of items. */
export class BitMatrix {
  /** The number of words in a row. */
  words = 0;
  bits = new Int32Array(0);

  /** Takes a new shape, all clear. It allocates only to grow. */
  reset(rows: number, columns: number): void {
    this.words = (columns + 31) >> 5;
    const length = rows * this.words;
    if (length > this.bits.length) this.bits = new Int32Array(length + this.bits.length);
    // A loop beats the call to `fill` on the few words of a usual constraint.
    else if (length < 64) for (let at = 0; at < length; at++) this.bits[at] = 0;
    else this.bits.fill(0, 0, length);
  }

  has(row: number, column: number): boolean {
    return (this.bits[row * this.words + (column >> 5)] & (1 << column)) !== 0;
  }

  set(row: number, column: number): void {
    this.bits[row * this.words + (column >> 5)] |= 1 << column;
  }

  /** Both ends included. */
  setSpan(row: number, from: number, to: number): void {
    for (let column = from; column <= to; column = (column | 31) + 1) {
      const span = bitSpan(column & 31, Math.min(to, column | 31) & 31);
      this.bits[row * this.words + (column >> 5)] |= span;
    }
  }

  /** Adds a row of a matrix that is no wider. */
  addRow(row: number, source: BitMatrix, sourceRow: number): void {
    const { bits, words } = source;
    for (let w = 0; w < words; w++) this.bits[row * this.words + w] |= bits[sourceRow * words + w];
  }

  /** Adds a row of another matrix, turned into a column. */
  addColumn(column: number, source: BitMatrix, sourceRow: number): void {
    const { bits, words } = this;
    for (let w = 0; w < source.words; w++) {
      for (let rows = source.bits[sourceRow * source.words + w]; rows !== 0; rows &= rows - 1) {
        bits[(32 * w + lowestBit(rows)) * words + (column >> 5)] |= 1 << column;
      }
    }
  }

  /** The first column set in a row from `from` on, or `NO_COLUMN`. */
  next(row: number, from: number): number {
    const { bits, words } = this;
    for (let w = from >> 5, wanted = -1 << from; w < words; w++, wanted = -1) {
      const found = bits[row * words + w] & wanted;
      if (found !== 0) return 32 * w + lowestBit(found);
    }
    return NO_COLUMN;
  }

  /** Like `next`, among the columns that are clear in a row of a matrix that is no narrower. */
  nextOutside(row: number, from: number, other: BitMatrix, otherRow: number): number {
    const { bits, words } = this;
    const otherStart = otherRow * other.words;
    for (let w = from >> 5, wanted = -1 << from; w < words; w++, wanted = -1) {
      const found = bits[row * words + w] & ~other.bits[otherStart + w] & wanted;
      if (found !== 0) return 32 * w + lowestBit(found);
    }
    return NO_COLUMN;
  }
}
