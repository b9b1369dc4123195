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

/** The steps that pass a filter, indexed as the trace grows. */
export class StepList {
  private filter: StepFilter = { constraint: null, variable: null };
  private matches: number[] = [];
  private scanned = 0;
  /** The steps before the first row. */
  private readonly before: number;

  constructor(private readonly trace: Trace) {
    this.before = Math.max(trace.first - 1, 0);
  }

  window(filter: StepFilter, firstRow: number, count: number, cursor: number): StepRows {
    const isFiltered = filter.constraint !== null || filter.variable !== null;
    if (isFiltered) this.index(filter);
    const total = isFiltered ? this.matches.length : this.trace.length - this.before;
    const rows = new Map<number, Step>();
    for (let row = Math.max(firstRow, 0); row < Math.min(firstRow + count, total); row++) {
      rows.set(row, this.trace.step(isFiltered ? this.matches[row] : this.before + row + 1));
    }
    const cursorRow = isFiltered
      ? this.matches.findLastIndex((step) => step <= cursor)
      : cursor - this.before - 1;
    return { total, cursorRow, rows };
  }

  private index(filter: StepFilter): void {
    if (filter.constraint !== this.filter.constraint || filter.variable !== this.filter.variable) {
      this.filter = filter;
      this.matches = [];
      this.scanned = this.before;
    }
    const passes = filterStop(this.trace, filter);
    while (this.scanned < this.trace.length) {
      if (passes(++this.scanned)) this.matches.push(this.scanned);
    }
  }
}
