import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import { rangesContain, rangesOf } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';
import { LiveRows, RowSet } from './live-rows.ts';

const NO_COLUMN = -1;
/** A reason that would read more cells than this names whole domains instead. */
const MOST_CELLS_READ = 20_000;

const UNLISTED: Reason = { explain: () => ({ kind: 'no-row', others: [] }) };

/** A value of a column, and the rows that have it. */
interface Entry {
  readonly value: number;
  readonly rows: RowSet;
}

/** A value that a column has lost, and which of the rows being explained have it. */
interface Loss {
  readonly column: number;
  readonly value: number;
  readonly kills: number[];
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
  private isFirstRun = true;

  /** @param cells The table, row after row. */
  constructor(
    engine: Engine,
    variables: readonly Var[],
    private readonly cells: readonly number[],
  ) {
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
    if (this.live.isEmpty()) return engine.fail(this, NO_COLUMN);
    // A column's values lose no support through its own losses.
    const spared = changes === 1 && !isFirstRun ? lastChanged : -1;
    for (let column = 0; changes > 0 && column < scope.length; column++) {
      if (column !== spared && !this.dropUnsupportedValues(column)) return false;
    }
    return true;
  }

  /** Each row that has the value, or each row at all for a failure, has a value that is lost. */
  explain(why: Premises, column: number): Explanation {
    const { scope, cells } = this;
    const others = scope.filter((_, i) => i !== column);
    const entry = this.entries[column]?.find(({ value }) => value === why.claim?.value);
    const rows = entry?.rows.list();
    const cellsRead = rows === undefined ? cells.length : rows.length * scope.length;
    if (cellsRead > MOST_CELLS_READ) for (const x of others) why.domain(x);
    else
      this.explainDead(
        why,
        rows ?? Array.from({ length: cells.length / scope.length }, (_, row) => row),
      );
    return { kind: 'no-row', others };
  }

  /** Names enough lost values to kill these rows, and none whose rows the others kill too. */
  private explainDead(why: Premises, rows: readonly number[]): void {
    const { engine, scope, cells } = this;
    const arity = scope.length;
    const allowed = scope.map((x) => (x === why.pruned ? why.removed : engine.declared(x)));
    const losses = scope.map(() => new Map<number, Loss>());
    const killers = new Int32Array(rows.length);
    rows.forEach((row, i) => {
      if (!allowed.every((values, column) => rangesContain(values, cells[row * arity + column])))
        return;
      for (let column = 0; column < arity; column++) {
        const value = cells[row * arity + column];
        if (engine.contains(scope[column], value)) continue;
        killers[i]++;
        if (losses[column].get(value)?.kills.push(i) === undefined)
          losses[column].set(value, { column, value, kills: [i] });
      }
    });
    const needed = scope.map((): number[] => []);
    const weakestFirst = losses
      .flatMap((byValue) => [...byValue.values()])
      .sort((a, b) => a.kills.length - b.kills.length);
    for (const { column, value, kills } of weakestFirst) {
      if (kills.some((i) => killers[i] === 1)) needed[column].push(value);
      else for (const i of kills) killers[i]--;
    }
    scope.forEach((x, column) => {
      for (const [from, to] of rangesOf(needed[column])) why.lacks(x, from, to);
    });
  }

  /** Happens at the root. From then on a column's entries cover its variable's domain. */
  private keepListedValues(): boolean {
    const { engine } = this;
    return this.scope.every((x, column) =>
      engine.restrict(x, rangesOf(this.entries[column].map(({ value }) => value)), UNLISTED),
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
    for (let i = count - 1; i >= 0; i--) {
      if (live.meets(entries[i].rows)) continue;
      if (!engine.remove(x, entries[i].value, this, column)) return false;
      swap(entries, i, --count);
    }
    engine.trail.set(this.counts + column, count);
    return true;
  }
}

function swap(entries: Entry[], i: number, j: number): void {
  const entry = entries[i];
  entries[i] = entries[j];
  entries[j] = entry;
}
