import { grown } from './arrays.ts';

/** The address of a 32-bit integer that backtracking restores. */
export type Cell = number;

/** Reversible integers. Writes at the root are final and leave no record. */
export class Trail {
  private cells = new Int32Array(256);
  private cellCount = 0;
  /** Pairs of a cell and the value that it held. */
  private undo = new Int32Array(1024);
  private undoTop = 0;
  private readonly marks: number[] = [];

  /** Reserves `count` consecutive cells, for good, and returns the first. */
  allocate(count: number, initial: number): Cell {
    const first = this.cellCount;
    this.cellCount += count;
    if (this.cellCount > this.cells.length) this.cells = grown(this.cells, this.cellCount);
    this.cells.fill(initial, first, this.cellCount);
    return first;
  }

  get(cell: Cell): number {
    return this.cells[cell];
  }

  set(cell: Cell, value: number): void {
    const old = this.cells[cell];
    if (old !== value) this.replace(cell, old, value);
  }

  /** It wraps around at 32 bits. */
  add(cell: Cell, amount: number): void {
    const old = this.cells[cell];
    this.replace(cell, old, (old + amount) | 0);
  }

  pushLevel(): void {
    this.marks.push(this.undoTop);
  }

  popLevel(): void {
    const { cells, undo } = this;
    const mark = this.marks.pop() as number;
    for (let top = this.undoTop; top > mark; top -= 2) cells[undo[top - 2]] = undo[top - 1];
    this.undoTop = mark;
  }

  private replace(cell: Cell, old: number, value: number): void {
    const top = this.undoTop;
    this.cells[cell] = value;
    if (this.marks.length === 0) return;
    if (top === this.undo.length) this.undo = grown(this.undo, 0);
    const { undo } = this;
    undo[top] = cell;
    undo[top + 1] = old;
    this.undoTop = top + 2;
  }
}
