import { canMeet, keepShifted } from '../../../algorithms/shifted-domains.ts';
import { ValueMarks } from '../../../algorithms/value-marks.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { boundsOf, domainOf } from '../../../engine/legacy.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../../engine/propagator.ts';
import { valuesOf } from '../../../engine/ranges.ts';
import type { Evidence } from '../../../engine/legacy.ts';
import { given } from '../reasons.ts';
import { keepInArray } from './keep-in-array.ts';

/** A wider result keeps its holes to itself until the index is fixed. */
const WIDEST_BY_VALUES = 1024;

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
    if (!this.copy(entry, result) || !this.copy(result, entry)) return false;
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
      if (common === 0 && !this.ruleOut(i)) return false;
    }
    if (engine.isFixed(index)) return true;
    engine.tracer?.because(this.becauseOfEntries());
    return engine.removeWord(result, base, ~supported);
  }

  /** Narrows the index, and then the result unless that fixed the index. */
  private narrow(byValues: boolean): boolean {
    const { engine, index, entries, result, supported } = this;
    if (byValues) supported.reset(engine, result);
    for (let i = engine.min(index); i <= engine.max(index); i = engine.next(index, i)) {
      if (!canMeet(engine, entries[i - 1], 0, result)) {
        if (!this.ruleOut(i)) return false;
      } else if (byValues) supported.markDomain(engine, entries[i - 1]);
    }
    if (engine.isFixed(index)) return true;
    if (!byValues) return this.keepInBounds();
    engine.tracer?.because(this.becauseOfEntries());
    return supported.removeUnmarked(engine, result);
  }

  private ruleOut(i: number): boolean {
    const { engine, result, entries } = this;
    engine.tracer?.because({ kind: 'apart', variables: [result, entries[i - 1]], values: [] });
    return engine.remove(this.index, i);
  }

  private keepInBounds(): boolean {
    const { engine, index, entries, result } = this;
    let min = engine.max(result);
    let max = engine.min(result);
    for (let i = engine.min(index); i <= engine.max(index); i = engine.next(index, i)) {
      min = Math.min(min, engine.min(entries[i - 1]));
      max = Math.max(max, engine.max(entries[i - 1]));
    }
    engine.tracer?.because(this.becauseOfEntries());
    if (!engine.setMin(result, min) || !engine.setMax(result, max)) return false;
    return engine.max(result) - engine.min(result) >= WIDEST_BY_VALUES || this.runAgain();
  }

  private copy(source: Var, target: Var): boolean {
    const { engine } = this;
    engine.tracer?.because(given(engine, [boundsOf(this.index), domainOf(source)]));
    return keepShifted(engine, source, 0, target);
  }

  private becauseOfEntries(): Evidence {
    const { engine, index, entries } = this;
    const candidates = valuesOf(engine.ranges(index)).map((i) => entries[i - 1]);
    return { kind: 'no-entry', variables: [index, ...candidates], values: [] };
  }
}
