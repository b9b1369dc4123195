import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Past, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { explainNoRowLeft, explainOnlyRows, recallDead } from './reasons.ts';
import type { Rows } from './rows.ts';

/** Complete disentailment. The witness is a row that the domains allow. */
export class NoRowLeft implements Check {
  private readonly live = new Int32Array(1);
  private isVerdict = false;

  constructor(private readonly rows: Rows) {}

  run(watches: Literals): boolean {
    const { rows, live } = this;
    this.isVerdict = rows.trie.findLive(live) === 0;
    if (this.isVerdict) return true;
    for (let column = 0; column < rows.variables.length; column++)
      watches.canEqual(rows.variables[column], rows.value(live[0], column));
    return false;
  }

  explain(why: Premises): Explanation {
    const { rows, live } = this;
    if (this.isVerdict) return explainNoRowLeft(why, rows);
    const example = rows.variables.map((_, column) => rows.value(live[0], column));
    return { kind: 'live-row', columns: rows.variables, example, row: rows.origins[live[0]] };
  }

  recall(past: Past): void {
    recallDead(past, this.rows, this.rows.origins.keys());
  }
}

/** Complete entailment. The witness is an assignment within the domains that is no row. */
export class OnlyRowsLeft implements Check {
  private readonly tuple: Int32Array;
  private isVerdict = false;

  constructor(private readonly rows: Rows) {
    this.tuple = new Int32Array(rows.variables.length);
  }

  run(watches: Literals): boolean {
    const { rows, tuple } = this;
    this.isVerdict = !rows.trie.findNonRow(tuple);
    if (this.isVerdict) return true;
    for (let column = 0; column < tuple.length; column++)
      watches.canEqual(rows.variables[column], tuple[column]);
    return false;
  }

  explain(why: Premises): Explanation {
    const { rows, tuple } = this;
    if (this.isVerdict) return explainOnlyRows(why, rows);
    return { kind: 'non-row', columns: rows.variables, example: [...tuple] };
  }

  recall(past: Past): void {
    for (const x of this.rows.variables) past.domain(x);
  }
}
