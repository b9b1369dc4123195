import type { Folds } from '../session/folds.ts';
import type { Step, StepFilter } from '../trace/frame.ts';
import type { Trace } from '../trace/trace.ts';
import { filterStop } from './stops.ts';

/** Part of the list of the steps in the trace's window. Rows count from 0. */
export interface StepRows {
  readonly total: number;
  /** The last row at or before the current step, or -1. */
  readonly cursorRow: number;
  readonly rows: ReadonlyMap<number, Step>;
}

/** The steps that pass a filter and are not folded away, indexed as the trace grows. */
export class StepList {
  private filter: StepFilter = { constraint: null, variable: null };
  private folds: Folds | null = null;
  private matches: number[] = [];
  private scanned = 0;
  /** The steps before the first row. */
  private readonly before: number;

  constructor(private readonly trace: Trace) {
    this.before = Math.max(trace.first - 1, 0);
  }

  /** @param last Where a list that is filtered or folded ends. */
  window(
    filter: StepFilter,
    firstRow: number,
    count: number,
    cursor: number,
    folds: Folds,
    last: number = Infinity,
  ): StepRows {
    const isFiltered = filter.constraint !== null || filter.variable !== null || !folds.isEmpty;
    if (isFiltered) this.index(filter, folds);
    const total = isFiltered ? this.matchesUpTo(last) : this.trace.length - this.before;
    const rows = new Map<number, Step>();
    for (let row = Math.max(firstRow, 0); row < Math.min(firstRow + count, total); row++) {
      rows.set(row, this.trace.step(isFiltered ? this.matches[row] : this.before + row + 1));
    }
    const cursorRow = isFiltered ? this.matchesUpTo(cursor) - 1 : cursor - this.before - 1;
    return { total, cursorRow, rows };
  }

  private matchesUpTo(step: number): number {
    let [low, high] = [0, this.matches.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.matches[middle] <= step) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private index(filter: StepFilter, folds: Folds): void {
    const { constraint, variable } = this.filter;
    if (filter.constraint !== constraint || filter.variable !== variable || folds !== this.folds) {
      this.folds = folds;
      this.filter = filter;
      this.matches = [];
      this.scanned = this.before;
    }
    const passes = filterStop(this.trace, filter, folds);
    while (this.scanned < this.trace.length) {
      if (passes(++this.scanned)) this.matches.push(this.scanned);
    }
  }
}
