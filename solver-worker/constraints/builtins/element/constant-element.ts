import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { MAX_INT } from '../../../engine/limits.ts';
import { domainOf } from '../../../engine/legacy.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../../engine/propagator.ts';
import { given, lacks } from '../reasons.ts';
import { keepInArray } from './keep-in-array.ts';

/** result = entries[index], counting from 1, over constants. Domain consistent. */
export class ConstantElement extends Propagator {
  /** The distinct entries in order, and the rank among them of each entry. */
  private readonly values: number[];
  private readonly ranks: Int32Array;
  private readonly supportedAt: Float64Array;
  private run = 0;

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
        engine.tracer?.because(lacks(result, entries[i - 1]));
        if (!engine.remove(index, i)) return false;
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
    // A value of the result is unsupported only if no index has it.
    engine.tracer?.because(given(engine, [domainOf(this.index)]));
    if (!engine.setMin(result, values[first]) || !engine.setMax(result, values[last])) return false;
    let previous = values[first];
    for (let rank = first + 1; rank <= last; rank++) {
      if (supportedAt[rank] !== run) continue;
      // The limit stands for the entries beyond it.
      const from = Math.max(previous + 1, 1 - MAX_INT);
      const to = Math.min(values[rank] - 1, MAX_INT - 1);
      if (from <= to && !engine.removeRange(result, from, to)) return false;
      previous = values[rank];
    }
    return true;
  }
}
