import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import { rangesSize, valuesOf } from '../../engine/ranges.ts';
import type { Explanation, Past, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';
import { LiveRows, RowSet } from './live-rows.ts';
import { explainDead, explainNoRowLeft, recallDead } from './reasons.ts';
import { isAmong, type Rows } from './rows.ts';
import { ValueList } from './value-list.ts';

const NO_COLUMN = -1;

/** A value of a column, and the rows that have it. */
interface Entry {
  readonly value: number;
  readonly rows: RowSet;
}

/**
 * The variables form a row of a table. Domain consistent, by Compact-Table (Demeulenaere and
 * others, 2016): the rows still possible are a bit set, cut down by each value that is lost.
 */
export class Table extends Propagator implements Reason {
  private readonly live: LiveRows;
  /** Per column. Those known to be lost are swapped past the count in the column's cell. */
  private readonly entries: Entry[][];
  private readonly counts: Cell;
  /** 1 once it has run on this branch. From then on a column's entries cover its variable's domain. */
  private readonly hasRun: Cell;
  private readonly supported: ValueList;
  /** Per column, once a reason has needed it. */
  private readonly rowsByValue: (Map<number, number[]> | undefined)[] = [];

  constructor(
    engine: Engine,
    private readonly rows: Rows,
  ) {
    super(engine, rows.variables, LINEAR_TIME, true);
    this.live = new LiveRows(engine.trail, rows.count);
    this.counts = engine.trail.allocate(rows.variables.length, 0);
    this.hasRun = engine.trail.allocate(1, 0);
    this.entries = rows.variables.map((_, column) => {
      const rowsOf = rows.byValue(column);
      engine.trail.set(this.counts + column, rowsOf.size);
      return Array.from(rowsOf, ([value, alike]) => ({ value, rows: new RowSet(alike) }));
    });
    const most = this.entries.reduce((count, { length }) => Math.max(count, length), 0);
    this.supported = new ValueList(engine, most);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, scope } = this;
    const isFirstRun = engine.trail.get(this.hasRun) === 0;
    engine.trail.set(this.hasRun, 1);
    let changes = 0;
    let lastChanged = NO_COLUMN;
    for (let column = 0; column < scope.length; column++) {
      const isInStep = engine.size(scope[column]) === engine.trail.get(this.counts + column);
      if (isInStep && !isFirstRun) continue;
      this.dropLostRows(column);
      changes++;
      lastChanged = column;
    }
    if (this.live.isEmpty()) return engine.fail(this, NO_COLUMN);
    // A column's values lose no support through its own losses.
    const spared = changes === 1 && !isFirstRun ? lastChanged : NO_COLUMN;
    for (let column = 0; changes > 0 && column < scope.length; column++) {
      if (column !== spared && !engine.isFixed(scope[column]))
        this.dropUnsupportedValues(column, isFirstRun);
    }
    return true;
  }

  /** Each row that has a removed value, or each row at all for a failure, has a value that is lost. */
  explain(why: Premises, column: number): Explanation {
    if (column === NO_COLUMN) return explainNoRowLeft(why, this.rows);
    const rowsOf = (this.rowsByValue[column] ??= this.rows.byValue(column));
    const values =
      rangesSize(why.removed) < rowsOf.size
        ? valuesOf(why.removed)
        : [...rowsOf.keys()].filter((value) => isAmong(why.removed, value));
    const dead = values.flatMap((value) => rowsOf.get(value) ?? []);
    return { kind: 'no-row', others: explainDead(why, this.rows, dead) };
  }

  recall(past: Past, column: number): void {
    const { rows } = this;
    if (column === NO_COLUMN) return recallDead(past, rows, rows.origins.keys());
    const rowsOf = (this.rowsByValue[column] ??= rows.byValue(column));
    const { from, to } = past;
    if (from === to) return recallDead(past, rows, rowsOf.get(from) ?? []);
    for (const [value, alike] of rowsOf)
      if (from <= value && value <= to) recallDead(past, rows, alike);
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

  /** It cannot fail, since some row is live. */
  private dropUnsupportedValues(column: number, isFirstRun: boolean): void {
    const { engine, live, supported } = this;
    const x = this.scope[column];
    const entries = this.entries[column];
    const before = engine.trail.get(this.counts + column);
    let count = before;
    for (let i = count - 1; i >= 0; i--) {
      if (!live.meets(entries[i].rows)) swap(entries, i, --count);
    }
    if (count === engine.size(x)) return;
    engine.trail.set(this.counts + column, count);
    if (count === before - 1 && !isFirstRun)
      return void engine.remove(x, entries[count].value, this, column);
    for (let i = 0; i < count; i++) supported.add(entries[i].value);
    supported.keepIn(x, this, column);
  }
}

function swap(entries: Entry[], i: number, j: number): void {
  const entry = entries[i];
  entries[i] = entries[j];
  entries[j] = entry;
}
