import type { Cell, Trail } from '../../engine/trail.ts';

/** A constant set of rows, as its non-zero words: all the sets of a column take linear space. */
export class RowSet {
  /** Pairs of a word's index and its bits. */
  readonly words: number[] = [];
  /** The pair that last met the live rows, and most likely still does. */
  residue = 0;

  /** @param rows In increasing order. */
  constructor(rows: readonly number[]) {
    const { words } = this;
    for (const row of rows) {
      if (words.at(-2) !== row >> 5) words.push(row >> 5, 0);
      words[words.length - 1] |= 1 << row;
    }
  }
}

/** A reversible bit set of rows. */
export class LiveRows {
  private readonly start: Cell;
  private readonly nonZeroCount: Cell;
  private readonly marked: Int32Array;

  constructor(
    private readonly trail: Trail,
    rowCount: number,
  ) {
    const wordCount = (rowCount + 31) >> 5;
    this.start = trail.allocate(wordCount, -1);
    if (rowCount % 32 !== 0) trail.set(this.start + wordCount - 1, ~(-1 << rowCount));
    this.nonZeroCount = trail.allocate(1, wordCount);
    this.marked = new Int32Array(wordCount);
  }

  isEmpty(): boolean {
    return this.trail.get(this.nonZeroCount) === 0;
  }

  meets(rows: RowSet): boolean {
    const { trail, start } = this;
    const { words, residue } = rows;
    if ((trail.get(start + words[residue]) & words[residue + 1]) !== 0) return true;
    for (let i = 0; i < words.length; i += 2) {
      if ((trail.get(start + words[i]) & words[i + 1]) === 0) continue;
      rows.residue = i;
      return true;
    }
    return false;
  }

  remove({ words }: RowSet): void {
    for (let i = 0; i < words.length; i += 2) this.keep(words[i], ~words[i + 1]);
  }

  mark({ words }: RowSet): void {
    for (let i = 0; i < words.length; i += 2) this.marked[words[i]] |= words[i + 1];
  }

  /** Also clears the marks. */
  keepMarked(): void {
    const { marked } = this;
    for (let index = 0; index < marked.length; index++) {
      this.keep(index, marked[index]);
      marked[index] = 0;
    }
  }

  private keep(index: number, mask: number): void {
    const { trail, nonZeroCount } = this;
    const word = trail.get(this.start + index);
    if ((word & ~mask) === 0) return;
    trail.set(this.start + index, word & mask);
    if ((word & mask) === 0) trail.set(nonZeroCount, trail.get(nonZeroCount) - 1);
  }
}
