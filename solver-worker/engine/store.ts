import type { Relation } from '../run.ts';
import type { TraceSink } from '../trace/events.ts';
import { bitCount, highestBit, lowestBit } from './bits.ts';
import { Domains, type Var } from './domains.ts';
import { IntegerOverflow, MAX_INT, MIN_INT } from './limits.ts';
import { ON_FIX, ON_HOLE, ON_MAX, ON_MIN } from './propagator.ts';
import type { Range } from './ranges.ts';
import { Scheduler } from './scheduler.ts';
import { Sums } from './sums.ts';
import { Tracer } from './tracer.ts';
import { Watches } from './watches.ts';

/**
 * The ways to narrow a domain. Each wakes whoever is concerned, or returns false, with the domain
 * untouched, if no value would be left. A bound is any integer, however large, or an infinity.
 */
export class Store extends Domains {
  readonly scheduler = new Scheduler();
  readonly watches = new Watches(this, this.scheduler);
  readonly sums = new Sums(this);
  /** Null when tracing is off. `tracer?.because({...})` then builds nothing. */
  readonly tracer: Tracer | null;
  /** The constraint being posted or run, or -1. */
  currentConstraint = -1;

  constructor(sink: TraceSink | null) {
    super();
    this.tracer = sink === null ? null : new Tracer(this, sink);
  }

  setMin(x: Var, bound: number): boolean {
    if (bound <= this.min(x)) return true;
    if (bound > this.max(x)) return this.wipeOut(x, bound);
    this.tracer?.beforeChange(x);
    const from = this.min(x);
    this.raiseMin(x, bound | 0);
    return this.changed(x, this.isFixed(x) ? ON_MIN | ON_FIX : ON_MIN, from, this.min(x) - 1);
  }

  setMax(x: Var, bound: number): boolean {
    if (bound >= this.max(x)) return true;
    if (bound < this.min(x)) return this.wipeOut(x, bound);
    this.tracer?.beforeChange(x);
    const to = this.max(x);
    this.lowerMax(x, bound | 0);
    return this.changed(x, this.isFixed(x) ? ON_MAX | ON_FIX : ON_MAX, this.max(x) + 1, to);
  }

  fix(x: Var, value: number): boolean {
    if (!this.contains(x, value)) return this.wipeOut(x, value);
    const min = this.min(x);
    const max = this.max(x);
    const events = (value > min ? ON_MIN : 0) | (value < max ? ON_MAX : 0);
    if (events === 0) return true;
    this.tracer?.beforeChange(x);
    this.assign(x, value | 0);
    return this.changed(x, events | ON_FIX, min, max);
  }

  remove(x: Var, value: number): boolean {
    if (!this.contains(x, value)) return true;
    if (value === this.min(x)) return this.setMin(x, value + 1);
    if (value === this.max(x)) return this.setMax(x, value - 1);
    this.tracer?.beforeChange(x);
    this.punchValue(x, value | 0);
    return this.changed(x, ON_HOLE, value | 0, value | 0);
  }

  removeRange(x: Var, from: number, to: number): boolean {
    if (!this.intersects(x, from, to)) return true;
    if (from <= this.min(x)) return this.setMin(x, to + 1);
    if (to >= this.max(x)) return this.setMax(x, from - 1);
    this.tracer?.beforeChange(x);
    this.punch(x, from | 0, to | 0);
    return this.changed(x, ON_HOLE, from | 0, to | 0);
  }

  /** Removes `base + i` for each set bit i of `mask`, as one change. */
  removeWord(x: Var, base: number, mask: number): boolean {
    const removed = this.word(x, base) & mask;
    if (removed === 0) return true;
    if (bitCount(removed) === this.size(x)) return this.wipeOut(x, 0);
    const min = this.min(x);
    const max = this.max(x);
    this.tracer?.beforeChange(x);
    // A word may start below the engine's limit, though none of its values does.
    const from = (base + lowestBit(removed)) | 0;
    this.punchWord(x, from, (removed >>> lowestBit(removed)) | 0);
    const bounds = (this.min(x) > min ? ON_MIN : 0) | (this.max(x) < max ? ON_MAX : 0);
    const to = Math.max((base + highestBit(removed)) | 0, this.min(x) - 1);
    const events = bounds | (this.isFixed(x) ? ON_FIX : ON_HOLE);
    return this.changed(x, events, Math.min(from, this.max(x) + 1), to);
  }

  /** Keeps only the values in `kept`. */
  restrict(x: Var, kept: readonly Range[]): boolean {
    if (kept.length === 0) return this.wipeOut(x, 0);
    if (!this.setMin(x, kept[0][0]) || !this.setMax(x, kept[kept.length - 1][1])) return false;
    for (let i = 1; i < kept.length; i++) {
      if (!this.removeRange(x, kept[i - 1][1] + 1, kept[i][0] - 1)) return false;
    }
    return true;
  }

  impose(x: Var, relation: Relation, value: number): boolean {
    switch (relation) {
      case '=':
        return this.fix(x, value);
      case '!=':
        return this.remove(x, value);
      case '<=':
        return this.setMax(x, value);
      case '>=':
        return this.setMin(x, value);
    }
  }

  /** `from..to` holds the values removed, and all that a bound has moved past. */
  private changed(x: Var, events: number, from: number, to: number): true {
    this.tracer?.afterChange(x);
    this.sums.update(x);
    this.scheduler.wakeSubscribers(x, events);
    if (this.watches.mayFire(x, from, to)) this.watches.fire(x);
    return true;
  }

  private wipeOut(x: Var, wanted: number): false {
    const pastTop = wanted > MAX_INT && this.max(x) === MAX_INT;
    const pastBottom = wanted < MIN_INT && this.min(x) === MIN_INT;
    // An infinite bound asks for no value at all, rather than for a large one.
    if ((pastTop || pastBottom) && Number.isFinite(wanted))
      throw new IntegerOverflow(this.currentConstraint);
    this.tracer?.failed(x);
    return false;
  }
}
