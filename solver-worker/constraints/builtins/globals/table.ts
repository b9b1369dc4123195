import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../../engine/propagator.ts';
import { rangesOf } from '../../../engine/ranges.ts';
import type { Cell } from '../../../engine/trail.ts';
import type { Evidence } from '../../../engine/legacy.ts';
import { LiveRows, RowSet } from './live-rows.ts';

/** A value of a column, and the rows that have it. */
interface Entry {
  readonly value: number;
  readonly rows: RowSet;
}

/**
 * The variables form a row of a table. Domain consistent, by Compact-Table (Demeulenaere and
 * others, 2016): the rows still possible are a bit set, cut down by each value that is lost.
 */
export class Table extends Propagator {
  private readonly live: LiveRows;
  /** Per column. Those known to be lost are swapped past the count in the column's cell. */
  private readonly entries: Entry[][];
  private readonly counts: Cell;
  private isFirstRun = true;

  /** @param cells The table, row after row. */
  constructor(engine: Engine, variables: readonly Var[], cells: readonly number[]) {
    super(engine, variables, LINEAR_TIME, true);
    const arity = variables.length;
    this.live = new LiveRows(engine.trail, cells.length / arity);
    this.counts = engine.trail.allocate(arity, 0);
    this.entries = variables.map((_, column) => {
      const rowsOf = new Map<number, number[]>();
      for (let row = 0; row * arity < cells.length; row++) {
        const value = cells[row * arity + column];
        if (rowsOf.get(value)?.push(row) === undefined) rowsOf.set(value, [row]);
      }
      engine.trail.set(this.counts + column, rowsOf.size);
      return Array.from(rowsOf, ([value, rows]) => ({ value, rows: new RowSet(rows) }));
    });
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, scope } = this;
    const { isFirstRun } = this;
    this.isFirstRun = false;
    if (isFirstRun && !this.keepListedValues()) return false;
    let changes = 0;
    let lastChanged = -1;
    for (let column = 0; column < scope.length; column++) {
      const isInStep = engine.size(scope[column]) === engine.trail.get(this.counts + column);
      if (isInStep && !isFirstRun) continue;
      this.dropLostRows(column);
      changes++;
      lastChanged = column;
    }
    if (this.live.isEmpty()) {
      engine.tracer?.because(this.becauseNoRow(-1));
      return false;
    }
    // A column's values lose no support through its own losses.
    const spared = changes === 1 && !isFirstRun ? lastChanged : -1;
    for (let column = 0; changes > 0 && column < scope.length; column++) {
      if (column !== spared && !this.dropUnsupportedValues(column)) return false;
    }
    return true;
  }

  /** Happens at the root. From then on a column's entries cover its variable's domain. */
  private keepListedValues(): boolean {
    const { engine } = this;
    engine.tracer?.because({ kind: 'no-row', variables: [], values: [] });
    return this.scope.every((x, column) =>
      engine.restrict(x, rangesOf(this.entries[column].map(({ value }) => value))),
    );
  }

  private dropLostRows(column: number): void {
    const { engine, live } = this;
    const x = this.scope[column];
    const entries = this.entries[column];
    const before = engine.trail.get(this.counts + column);
    let count = before;
    for (let i = before - 1; i >= 0; i--) {
      if (!engine.contains(x, entries[i].value)) swap(entries, i, --count);
    }
    engine.trail.set(this.counts + column, count);
    if (before - count <= count) {
      for (let i = count; i < before; i++) live.remove(entries[i].rows);
      return;
    }
    for (let i = 0; i < count; i++) live.mark(entries[i].rows);
    live.keepMarked();
  }

  private dropUnsupportedValues(column: number): boolean {
    const { engine, live } = this;
    const x = this.scope[column];
    const entries = this.entries[column];
    let count = engine.trail.get(this.counts + column);
    if (count === 1) return true;
    engine.tracer?.because(this.becauseNoRow(column));
    for (let i = count - 1; i >= 0; i--) {
      if (live.meets(entries[i].rows)) continue;
      if (!engine.remove(x, entries[i].value)) return false;
      swap(entries, i, --count);
    }
    engine.trail.set(this.counts + column, count);
    return true;
  }

  private becauseNoRow(skipped: number): Evidence {
    return { kind: 'no-row', variables: this.scope.filter((_, i) => i !== skipped), values: [] };
  }
}

function swap(entries: Entry[], i: number, j: number): void {
  const entry = entries[i];
  entries[i] = entries[j];
  entries[j] = entry;
}
