import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Past, Premises, Reason } from '../../engine/reason.ts';
import { explainOnlyRows } from './reasons.ts';
import type { Rows } from './rows.ts';
import { ValueList } from './value-list.ts';

interface Column {
  /** For each row, the first that has the same value here. It stands for that value. */
  readonly leaders: Int32Array;
  /** The most rows that share a value. */
  readonly mostAlike: number;
}

/**
 * The variables form no row of a table. Domain consistent, by counting: a value goes when it is in
 * as many live rows as the other variables have assignments.
 */
export class NegativeTable extends Propagator implements Reason {
  private readonly columns: readonly Column[];
  private readonly live: Int32Array;
  /** By leader. All are 0 between runs. */
  private readonly tallies: Int32Array;
  private readonly sizes: Float64Array;
  private readonly forbidden: ValueList;

  constructor(
    engine: Engine,
    private readonly rows: Rows,
  ) {
    super(engine, rows.variables, LINEAR_TIME, true);
    this.live = new Int32Array(rows.count);
    this.tallies = new Int32Array(rows.count);
    this.forbidden = new ValueList(engine, rows.count);
    this.sizes = new Float64Array(rows.variables.length);
    this.columns = rows.variables.map((_, column) => {
      const leaders = new Int32Array(rows.count);
      let mostAlike = 0;
      for (const alike of rows.byValue(column).values()) {
        for (const row of alike) leaders[row] = alike[0];
        mostAlike = Math.max(mostAlike, alike.length);
      }
      return { leaders, mostAlike };
    });
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, scope, sizes, columns } = this;
    // A product too large to be exact is far above any count that it is compared with.
    let assignments = 1;
    for (let column = 0; column < scope.length; column++)
      assignments *= sizes[column] = engine.size(scope[column]);

    let liveCount = -1;
    for (let column = 0; column < scope.length; column++) {
      if (assignments > sizes[column] * columns[column].mostAlike) continue;
      if (liveCount < 0) liveCount = this.rows.trie.findLive(this.live);
      if (liveCount === 0) return this.retire();
      if (liveCount === assignments) return engine.fail(this);
      // Removals spare every non-row, so the counts from before them stay good.
      const ways = Math.round(assignments / sizes[column]);
      if (ways <= liveCount) this.dropForbiddenValues(column, liveCount, ways);
    }
    return true;
  }

  explain(why: Premises): Explanation {
    return explainOnlyRows(why, this.rows);
  }

  recall(past: Past): void {
    for (const x of this.scope) if (x !== past.pruned) past.domain(x);
  }

  /** It cannot fail, since some assignment is no row. */
  private dropForbiddenValues(column: number, liveCount: number, ways: number): void {
    const { rows, live, tallies, forbidden } = this;
    const { leaders } = this.columns[column];
    for (let i = 0; i < liveCount; i++) {
      if (++tallies[leaders[live[i]]] === ways) forbidden.add(rows.value(live[i], column));
    }
    for (let i = 0; i < liveCount; i++) tallies[leaders[live[i]]] = 0;
    forbidden.removeFrom(this.scope[column], this);
  }
}
