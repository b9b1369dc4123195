import { canMeet, keepShifted } from '../../../algorithms/shifted-domains.ts';
import { ValueMarks } from '../../../algorithms/value-marks.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../../engine/propagator.ts';
import { valuesOf } from '../../../engine/ranges.ts';
import type { Evidence } from '../../../trace/events.ts';
import { boundsOf, domainOf, given } from '../reasons.ts';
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
    const { engine, index, entries, result, supported } = this;
    if (!engine.isFixed(index) || engine.min(index) < 1 || engine.min(index) > entries.length) {
      if (!keepInArray(engine, index, entries.length)) return false;
      const byValues = engine.max(result) - engine.min(result) < WIDEST_BY_VALUES;
      if (byValues) supported.reset(engine, result);
      if (!this.narrowIndex(byValues)) return false;
      if (!engine.isFixed(index)) return byValues ? this.keepSupported() : this.keepInBounds();
    }
    const entry = entries[engine.min(index) - 1];
    if (!this.copy(entry, result) || !this.copy(result, entry)) return false;
    return !engine.isFixed(result) || this.retire();
  }

  private narrowIndex(marking: boolean): boolean {
    const { engine, index, entries, result } = this;
    for (let i = engine.min(index); i <= engine.max(index); i = engine.next(index, i)) {
      const entry = entries[i - 1];
      if (canMeet(engine, entry, 0, result)) {
        if (marking) this.supported.markDomain(engine, entry);
      } else {
        engine.tracer?.because({ kind: 'apart', variables: [result, entry], values: [] });
        if (!engine.remove(index, i)) return false;
      }
    }
    return true;
  }

  private keepSupported(): boolean {
    this.engine.tracer?.because(this.becauseOfEntries());
    return this.supported.removeUnmarked(this.engine, this.result);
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
