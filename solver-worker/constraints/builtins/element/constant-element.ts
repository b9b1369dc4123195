import { explainFailureMinimally } from '../../../algorithms/deletion-filter.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { MAX_INT } from '../../../engine/limits.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../../engine/propagator.ts';
import { type Range, rangesContain } from '../../../engine/ranges.ts';
import type { Explanation, Past, Premises } from '../../../engine/reason.ts';
import { lacksAll } from '../premises.ts';
import { declaredIndices, elementRefuter, keepInArray } from './indices.ts';

/** result = entries[index], counting from 1, over constants. Domain consistent. */
export class ConstantElement extends Propagator {
  /** The distinct entries in order, and the rank among them of each entry. */
  private readonly values: number[];
  private readonly ranks: Int32Array;
  private readonly supportedAt: Float64Array;
  private run = 0;
  /** The positions by their entries, once a reason has needed them. */
  private sorted: Int32Array | null = null;

  constructor(
    engine: Engine,
    private readonly index: Var,
    private readonly entries: readonly number[],
    private readonly result: Var,
  ) {
    super(engine, [index, result], LINEAR_TIME, true);
    this.values = [...new Set(entries)].sort((a, b) => a - b);
    const rankOf = new Map(this.values.map((value, rank) => [value, rank]));
    this.ranks = Int32Array.from(entries, (entry) => rankOf.get(entry) ?? 0);
    this.supportedAt = new Float64Array(this.values.length);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, index, entries, result, ranks, supportedAt } = this;
    if (!keepInArray(engine, index, entries.length)) return false;
    const run = ++this.run;
    let supported = 0;
    let first = supportedAt.length;
    let last = 0;
    for (let i = engine.min(index); i <= engine.max(index); i = engine.next(index, i)) {
      const rank = ranks[i - 1];
      if (supportedAt[rank] === run) continue;
      if (this.canBe(entries[i - 1])) {
        supportedAt[rank] = run;
        supported++;
        if (rank < first) first = rank;
        if (rank > last) last = rank;
      } else {
        if (!engine.remove(index, i, this, i)) return false;
      }
    }
    return supported === engine.size(result) || this.keepSupported(first, last);
  }

  /** An entry beyond the limit suits an unbounded result, and overflows if it is chosen. */
  private canBe(entry: number): boolean {
    const { engine, result } = this;
    if (Math.abs(entry) <= MAX_INT) return engine.contains(result, entry);
    return entry > 0 ? engine.upper(result) === Infinity : engine.lower(result) === -Infinity;
  }

  private keepSupported(first: number, last: number): boolean {
    const { engine, result, values, supportedAt, run } = this;
    // As ranges, since a bound would have to answer for the values that went before, too.
    const min = engine.min(result);
    const max = engine.max(result);
    if (min < values[first] && !engine.removeRange(result, min, values[first] - 1, this))
      return false;
    if (max > values[last] && !engine.removeRange(result, values[last] + 1, max, this))
      return false;
    let previous = values[first];
    for (let rank = first + 1; rank <= last; rank++) {
      if (supportedAt[rank] !== run) continue;
      // The limit stands for the entries beyond it.
      const from = Math.max(previous + 1, 1 - MAX_INT);
      const to = Math.min(values[rank] - 1, MAX_INT - 1);
      if (from <= to && !engine.removeRange(result, from, to, this)) return false;
      previous = values[rank];
    }
    return true;
  }

  /** @param position The value that the index loses, or 0 if the result loses some. */
  explain(why: Premises, position: number): Explanation {
    const { index, entries, result } = this;
    const entryAt = (i: number): Range[] => [[entries[i - 1], entries[i - 1]]];
    const refuter = elementRefuter(index, entries.length, entryAt, result);
    if (position > 0) {
      const value = entries[position - 1];
      explainFailureMinimally(why, refuter, (draft) => draft.lacks(result, value));
      return { kind: 'lacks', variable: result, value };
    }
    const isRemoved = (i: number): boolean => rangesContain(why.removed, entries[i - 1]);
    lacksAll(why, index, declaredIndices(why, index, entries.length, isRemoved));
    return why.given();
  }

  recall(past: Past, position: number): void {
    const { index, entries, result } = this;
    if (position > 0) {
      const entry = entries[position - 1];
      return entry === withinLimits(entry) ? past.lacks(result, entry) : past.bounds(result);
    }
    const sorted = (this.sorted ??= Int32Array.from(entries.keys()).sort(
      (a, b) => entries[a] - entries[b],
    ));
    const { from, to } = past;
    let at = 0;
    for (let end = sorted.length; at < end;) {
      const middle = (at + end) >> 1;
      if (withinLimits(entries[sorted[middle]]) < from) at = middle + 1;
      else end = middle;
    }
    for (; at < sorted.length; at++) {
      const value = withinLimits(entries[sorted[at]]);
      if (value > to) return;
      if (past.contains(result, value)) past.lacks(index, sorted[at] + 1);
    }
  }
}

function withinLimits(entry: number): number {
  return Math.max(-MAX_INT, Math.min(entry, MAX_INT));
}
