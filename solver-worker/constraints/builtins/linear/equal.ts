import {
  explainFailureMinimally,
  explainMinimally,
  type Refuter,
} from '../../../algorithms/deletion-filter.ts';
import { canMeet, keepShifted } from '../../../algorithms/shifted-domains.ts';
import type { Differences } from '../../../engine/differences.ts';
import type { DomainOf, Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { CONSTANT_TIME, ON_CHANGE, ON_FIX, Propagator } from '../../../engine/propagator.ts';
import { intersectRanges, rangesContain } from '../../../engine/ranges.ts';
import type { Explanation, Past, Premises } from '../../../engine/reason.ts';
import { type Control, HOLD, NOT_HOLD, OPEN } from '../control.ts';
import {
  areApart,
  lacksCounterparts,
  recallApart,
  recallCopy,
  reciteAgainst,
  shifted,
} from '../premises.ts';

/** Why x or y is narrowed, and why B is decided. */
const COPIED = 0;
const EXCLUDED = 1;
const BOTH_FIXED = 2;
const APART = 3;

/** x + offset = y. Domain consistent, and so is its negation. */
export class Equal extends Propagator implements Refuter {
  constructor(
    engine: Engine,
    private readonly x: Var,
    private readonly offset: number,
    private readonly y: Var,
    private readonly control: Control,
  ) {
    super(engine, control.scope([x, y]), CONSTANT_TIME, true);
  }

  attach(): void {
    this.wakeOn(this.control.events(ON_CHANGE, ON_FIX), [this.x, this.y]);
    this.wakeOn(ON_FIX, [this.control.b]);
  }

  propagate(): boolean {
    const { engine, x, offset, y, control } = this;
    const demand = control.demand();
    if (demand === HOLD) {
      // Going from the smaller domain first, one copy is usually enough.
      return engine.size(x) <= engine.size(y)
        ? this.copy(x, offset, y) && this.copyBack(y, 0 - offset, x)
        : this.copy(y, 0 - offset, x) && this.copyBack(x, offset, y);
    }
    if (demand === NOT_HOLD) {
      if (engine.isFixed(x)) return this.exclude(x, offset, y);
      return !engine.isFixed(y) || this.exclude(y, 0 - offset, x);
    }
    if (demand !== OPEN) return this.retire();
    if (!canMeet(engine, x, offset, y)) {
      return control.conclude(false, this, APART) && this.retire();
    }
    if (!engine.isFixed(x) || !engine.isFixed(y)) return true;
    return control.conclude(true, this, BOTH_FIXED) && this.retire();
  }

  override reportDifferences(differences: Differences): void {
    if (this.control.demand() !== HOLD) return;
    differences.add(this.x, this.offset, this.y, this.control);
    differences.add(this.y, -this.offset, this.x, this.control);
  }

  private copy(source: Var, offset: number, target: Var): boolean {
    const { engine } = this;
    if (engine.isFixed(source))
      return engine.fix(target, engine.min(source) + offset, this, COPIED);
    return keepShifted(engine, source, offset, target, this, COPIED);
  }

  private copyBack(source: Var, offset: number, target: Var): boolean {
    return (
      this.engine.size(source) === this.engine.size(target) || this.copy(source, offset, target)
    );
  }

  private exclude(fixed: Var, offset: number, other: Var): boolean {
    const { engine } = this;
    return engine.remove(other, engine.min(fixed) + offset, this, EXCLUDED) && this.retire();
  }

  get cost(): number {
    return 500;
  }

  refutes(domainOf: DomainOf): boolean {
    return intersectRanges(shifted(domainOf(this.x), this.offset), domainOf(this.y)).length === 0;
  }

  explain(why: Premises, step: number): Explanation {
    const { engine, x, offset, y } = this;
    const other = why.pruned === x ? y : x;
    this.control.explain(why);
    if (step === COPIED) {
      // The atoms are needed if the source was declared with a counterpart of some value that goes.
      const first = why.removed[0][0] + (other === x ? -offset : offset);
      const isTight = why.claim === null || rangesContain(engine.declared(other), first);
      const explain = isTight ? explainFailureMinimally : explainMinimally;
      explain(why, this, (draft) =>
        lacksCounterparts(draft, other, other === x ? offset : -offset),
      );
    } else if (step === EXCLUDED) {
      why.bounds(other);
    } else if (step === BOTH_FIXED) {
      why.bounds(x);
      why.bounds(y);
    } else {
      areApart(why, x, offset, y);
      reciteAgainst(why, x, shifted(engine.ranges(y), -offset));
      reciteAgainst(why, y, shifted(engine.ranges(x), offset));
    }
    return why.given();
  }

  recall(past: Past, step: number): void {
    const { x, offset, y } = this;
    const other = past.pruned === x ? y : x;
    this.control.recall(past);
    if (step === COPIED) return recallCopy(past, other, other === x ? offset : 0 - offset);
    if (step === APART) return recallApart(past, x, offset, y);
    past.bounds(other);
    if (step === BOTH_FIXED) past.bounds(other === x ? y : x);
  }
}
