import type { EngineOptions, Relation } from '../run.ts';
import { bitCount, highestBit, lowestBit } from './bits.ts';
import { Domains, type Var } from './domains.ts';
import { IntegerOverflow, MAX_INT, MIN_INT } from './limits.ts';
import type { Observer, OutsideCause, Recorder } from './observer.ts';
import { type Range, rangesOfWord } from './ranges.ts';
import type { Reason } from './reason.ts';
import { ON_FIX, ON_HOLE, ON_MAX, ON_MIN, Scheduler } from './scheduler.ts';
import { Sums } from './sums.ts';
import { Watches } from './watches.ts';

/** What comes from outside rests on nothing. */
export const ASSUMED: Reason = { explain: (why) => why.given() };

/**
 * The ways to narrow a domain. Each takes its reason, and a `detail` to hand back to that. It wakes
 * whoever is concerned, or returns false, with the domain untouched, if no value would be left. A
 * bound is any integer, however large, or an infinity.
 */
export class Store extends Domains {
  readonly scheduler = new Scheduler();
  readonly watches = new Watches(this, this.scheduler);
  readonly sums = new Sums(this);
  observer: Observer | null = null;
  recorder: Recorder | null = null;
  /** The constraint being posted or run, or -1. */
  currentConstraint = -1;

  constructor(readonly options: EngineOptions) {
    super();
  }

  /** The reason must imply `x >= bound`. */
  setMin(x: Var, bound: number, reason: Reason, detail: number = 0): boolean {
    if (bound <= this.min(x)) return true;
    this.observer?.pruning(x, { variable: x, relation: '>=', value: bound }, reason, detail);
    this.recorder?.willMeet(x, '>=', bound, reason, detail);
    return this.cutBelow(x, bound);
  }

  setMax(x: Var, bound: number, reason: Reason, detail: number = 0): boolean {
    if (bound >= this.max(x)) return true;
    this.observer?.pruning(x, { variable: x, relation: '<=', value: bound }, reason, detail);
    this.recorder?.willMeet(x, '<=', bound, reason, detail);
    return this.cutAbove(x, bound);
  }

  fix(x: Var, value: number, reason: Reason, detail: number = 0): boolean {
    const min = this.min(x);
    const max = this.max(x);
    if (min === value && max === value) return true;
    this.observer?.pruning(x, { variable: x, relation: '=', value }, reason, detail);
    this.recorder?.willMeet(x, '=', value, reason, detail);
    if (!this.contains(x, value)) return this.wipeOut(x, value);
    this.assign(x, value | 0);
    this.sums.update(x, min, max);
    return this.changed(
      x,
      (value > min ? ON_MIN : 0) | (value < max ? ON_MAX : 0) | ON_FIX,
      min,
      max,
    );
  }

  remove(x: Var, value: number, reason: Reason, detail: number = 0): boolean {
    if (!this.contains(x, value)) return true;
    this.observer?.pruning(x, { variable: x, relation: '!=', value }, reason, detail);
    this.recorder?.willMeet(x, '!=', value, reason, detail);
    if (value === this.min(x)) return this.cutBelow(x, value + 1);
    if (value === this.max(x)) return this.cutAbove(x, value - 1);
    this.punchValue(x, value | 0);
    return this.changed(x, ON_HOLE, value | 0, value | 0);
  }

  /** Here and below, the reason need only rule out the values that really go. */
  removeRange(x: Var, from: number, to: number, reason: Reason, detail: number = 0): boolean {
    if (!this.intersects(x, from, to)) return true;
    this.observer?.pruning(x, [[from, to]], reason, detail);
    this.recorder?.willLoseRange(x, from, to, reason, detail);
    if (from <= this.min(x)) return this.cutBelow(x, to + 1);
    if (to >= this.max(x)) return this.cutAbove(x, from - 1);
    this.punch(x, from | 0, to | 0);
    return this.changed(x, ON_HOLE, from | 0, to | 0);
  }

  /** Removes `base + i` for each set bit i of `mask`, as one change. */
  removeWord(x: Var, base: number, mask: number, reason: Reason, detail: number = 0): boolean {
    const removed = this.word(x, base) & mask;
    if (removed === 0) return true;
    this.observer?.pruning(x, rangesOfWord(base, removed), reason, detail);
    this.recorder?.willLoseWord(x, base, removed, reason, detail);
    if (bitCount(removed) === this.size(x)) return this.wipeOut(x, 0);
    const min = this.min(x);
    const max = this.max(x);
    // A word may start below the engine's limit, though none of its values does.
    const from = (base + lowestBit(removed)) | 0;
    this.punchWord(x, from, (removed >>> lowestBit(removed)) | 0);
    this.sums.update(x, min, max);
    const bounds = (this.min(x) > min ? ON_MIN : 0) | (this.max(x) < max ? ON_MAX : 0);
    const to = Math.max((base + highestBit(removed)) | 0, this.min(x) - 1);
    const events = bounds | (this.isFixed(x) ? ON_FIX : ON_HOLE);
    return this.changed(x, events, Math.min(from, this.max(x) + 1), to);
  }

  /** Keeps only the values in `kept`: one change for each end, then one for each gap. */
  restrict(x: Var, kept: readonly Range[], reason: Reason, detail: number = 0): boolean {
    if (kept.length === 0) return this.removeRange(x, -Infinity, Infinity, reason, detail);
    if (!this.removeRange(x, -Infinity, kept[0][0] - 1, reason, detail)) return false;
    if (!this.removeRange(x, kept[kept.length - 1][1] + 1, Infinity, reason, detail)) return false;
    for (let i = 1; i < kept.length; i++) {
      if (!this.removeRange(x, kept[i - 1][1] + 1, kept[i][0] - 1, reason, detail)) return false;
    }
    return true;
  }

  /** For a propagator whose constraint cannot hold. */
  fail(reason: Reason, detail: number = 0): false {
    this.observer?.failed(reason, detail);
    this.recorder?.failed(reason, detail);
    return false;
  }

  /** Narrows a domain from outside, while no propagator runs. */
  impose(x: Var, relation: Relation, value: number, cause: OutsideCause = 'search'): boolean {
    this.observer?.imposing(cause);
    switch (relation) {
      case '=':
        return this.fix(x, value, ASSUMED);
      case '!=':
        return this.remove(x, value, ASSUMED);
      case '<=':
        return this.setMax(x, value, ASSUMED);
      case '>=':
        return this.setMin(x, value, ASSUMED);
    }
  }

  private cutBelow(x: Var, bound: number): boolean {
    if (bound > this.max(x)) return this.wipeOut(x, bound);
    const from = this.min(x);
    this.raiseMin(x, bound | 0);
    this.sums.update(x, from, this.max(x));
    return this.changed(x, this.isFixed(x) ? ON_MIN | ON_FIX : ON_MIN, from, this.min(x) - 1);
  }

  private cutAbove(x: Var, bound: number): boolean {
    if (bound < this.min(x)) return this.wipeOut(x, bound);
    const to = this.max(x);
    this.lowerMax(x, bound | 0);
    this.sums.update(x, this.min(x), to);
    return this.changed(x, this.isFixed(x) ? ON_MAX | ON_FIX : ON_MAX, this.max(x) + 1, to);
  }

  /** `from..to` holds the values removed, and all that a bound has moved past. */
  private changed(x: Var, events: number, from: number, to: number): true {
    this.observer?.pruned();
    this.recorder?.changed(x);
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
    this.observer?.wipedOut();
    return false;
  }
}
