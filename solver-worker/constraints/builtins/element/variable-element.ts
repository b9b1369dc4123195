import { explainFailureMinimally, explainMinimally } from '../../../algorithms/deletion-filter.ts';
import { canMeet, keepShifted } from '../../../algorithms/shifted-domains.ts';
import { ValueMarks } from '../../../algorithms/value-marks.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../../engine/propagator.ts';
import { intersectRanges, type Range, subtractRanges, valuesOf } from '../../../engine/ranges.ts';
import type { Explanation, Past, Premises } from '../../../engine/reason.ts';
import { areApart, lacksAll, lacksCounterparts, recallApart, recallCopy } from '../premises.ts';
import { declaredIndices, elementRefuter, keepInArray } from './indices.ts';

/** A wider result keeps its holes to itself until the index is fixed. */
const WIDEST_BY_VALUES = 1024;

/** The steps that narrow the result by all its candidates, or it and the one picked by each other. */
const NO_ENTRY = 0;
const TO_RESULT = -1;
const TO_ENTRY = -2;

/** result = entries[index], counting from 1. Domain consistent when the result is narrow. */
export class VariableElement extends Propagator {
  private readonly supported = new ValueMarks();

  constructor(
    engine: Engine,
    private readonly index: Var,
    private readonly entries: readonly Var[],
    private readonly result: Var,
  ) {
    super(engine, [index, result, ...entries], LINEAR_TIME, true);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, index, entries, result } = this;
    if (!engine.isFixed(index) || engine.min(index) < 1 || engine.min(index) > entries.length) {
      if (!keepInArray(engine, index, entries.length)) return false;
      const width = engine.max(result) - engine.min(result);
      if (!(width < 32 ? this.narrowByWord() : this.narrow(width < WIDEST_BY_VALUES))) return false;
      if (!engine.isFixed(index)) return true;
    }
    const entry = entries[engine.min(index) - 1];
    if (!keepShifted(engine, entry, 0, result, this, TO_RESULT)) return false;
    if (!keepShifted(engine, result, 0, entry, this, TO_ENTRY)) return false;
    return !engine.isFixed(result) || this.retire();
  }

  /** As `narrow`, for a result whose values fit one word. */
  private narrowByWord(): boolean {
    const { engine, index, entries, result } = this;
    const base = engine.min(result);
    const wanted = engine.word(result, base);
    let supported = 0;
    for (let i = engine.min(index); i <= engine.max(index); i = engine.next(index, i)) {
      const common = engine.word(entries[i - 1], base) & wanted;
      supported |= common;
      if (common === 0 && !engine.remove(index, i, this, i)) return false;
    }
    if (engine.isFixed(index)) return true;
    return engine.removeWord(result, base, ~supported, this, NO_ENTRY);
  }

  /** Narrows the index, and then the result unless that fixed the index. */
  private narrow(byValues: boolean): boolean {
    const { engine, index, entries, result, supported } = this;
    if (byValues) supported.reset(engine, result);
    for (let i = engine.min(index); i <= engine.max(index); i = engine.next(index, i)) {
      if (!canMeet(engine, entries[i - 1], 0, result)) {
        if (!engine.remove(index, i, this, i)) return false;
      } else if (byValues) supported.markDomain(engine, entries[i - 1]);
    }
    if (engine.isFixed(index)) return true;
    if (!byValues) return this.keepInBounds();
    return supported.removeUnmarked(engine, result, this, NO_ENTRY);
  }

  private keepInBounds(): boolean {
    const { engine, index, entries, result } = this;
    let min = engine.max(result);
    let max = engine.min(result);
    for (let i = engine.min(index); i <= engine.max(index); i = engine.next(index, i)) {
      min = Math.min(min, engine.min(entries[i - 1]));
      max = Math.max(max, engine.max(entries[i - 1]));
    }
    if (!engine.setMin(result, min, this, NO_ENTRY)) return false;
    if (!engine.setMax(result, max, this, NO_ENTRY)) return false;
    return engine.max(result) - engine.min(result) >= WIDEST_BY_VALUES || this.runAgain();
  }

  /** @param detail One of the named steps, or the value that the index loses. */
  explain(why: Premises, detail: number): Explanation {
    const { engine, index, entries, result } = this;
    const refuter = elementRefuter(index, entries.length, (i, of) => of(entries[i - 1]), result);
    if (detail > 0) {
      const entry = entries[detail - 1];
      explainFailureMinimally(why, refuter, (draft) => areApart(draft, result, 0, entry));
      return { kind: 'apart', result, entry };
    }
    if (detail === NO_ENTRY) {
      const candidates = valuesOf(engine.ranges(index)).map((i) => entries[i - 1]);
      // A bound answers for all the values beyond it, of which only some go.
      const explain = why.claim === null ? explainFailureMinimally : explainMinimally;
      explain(why, refuter, (draft) => {
        this.explainUnpicked(draft, why.ruledOut);
        for (const entry of candidates) lacksAll(draft, entry, why.ruledOut);
      });
      return { kind: 'no-entry', index, candidates };
    }
    const source = detail === TO_RESULT ? entries[engine.min(index) - 1] : result;
    const values =
      detail === TO_RESULT ? why.ruledOut : subtractRanges(engine.declared(result), why.removed);
    explainMinimally(why, refuter, (draft) => {
      this.explainUnpicked(draft, values);
      lacksCounterparts(draft, source, 0);
    });
    return why.given();
  }

  recall(past: Past, detail: number): void {
    const { index, entries, result } = this;
    if (detail > 0) return recallApart(past, result, 0, entries[detail - 1]);
    if (detail !== NO_ENTRY) {
      past.bounds(index);
      return recallCopy(past, detail === TO_RESULT ? entries[past.min(index) - 1] : result, 0);
    }
    const { from, to } = past;
    const last = Math.min(past.rootMax(index), entries.length);
    for (let i = Math.max(past.rootMin(index), 1); i <= last; i++) {
      const entry = entries[i - 1];
      if (past.rootMax(entry) < from || past.rootMin(entry) > to) continue;
      const dropped = past.whenLost(index, i);
      const isLacking = dropped === Infinity || (from === to && past.whenLost(entry, to) < dropped);
      if (isLacking) past.lacks(entry, from, to);
      else past.lacks(index, i);
    }
  }

  /** Of the positions that the index has lost, only those matter that could give one of `values`. */
  private explainUnpicked(why: Premises, values: readonly Range[]): void {
    const { engine, index, entries } = this;
    const matters = (i: number): boolean =>
      !engine.contains(index, i) &&
      intersectRanges(engine.declared(entries[i - 1]), values).length > 0;
    lacksAll(why, index, declaredIndices(why, index, entries.length, matters));
  }
}
