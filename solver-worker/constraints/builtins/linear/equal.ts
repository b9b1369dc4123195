import { canMeet, keepShifted } from '../../../algorithms/shifted-domains.ts';
import type { Differences } from '../../../engine/differences.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { boundsOf, domainOf, maxOf, minOf } from '../../../engine/legacy.ts';
import { CONSTANT_TIME, ON_CHANGE, ON_FIX, Propagator } from '../../../engine/propagator.ts';
import type { Premise } from '../../../engine/legacy.ts';
import { type Control, HOLD, NOT_HOLD, OPEN } from '../control.ts';

/** x + offset = y. Domain consistent, and so is its negation. */
export class Equal extends Propagator {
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
      engine.tracer?.because(control.given(this.whyApart()));
      return control.conclude(false) && this.retire();
    }
    if (!engine.isFixed(x) || !engine.isFixed(y)) return true;
    engine.tracer?.because(control.given([boundsOf(x), boundsOf(y)]));
    return control.conclude(true) && this.retire();
  }

  override reportDifferences(differences: Differences): void {
    if (this.control.demand() !== HOLD) return;
    differences.add(this.x, this.offset, this.y);
    differences.add(this.y, -this.offset, this.x);
  }

  private copy(source: Var, offset: number, target: Var): boolean {
    const { engine } = this;
    engine.tracer?.because(this.control.given([this.facetOf(source)]));
    if (engine.isFixed(source)) return engine.fix(target, engine.min(source) + offset);
    return keepShifted(engine, source, offset, target);
  }

  private copyBack(source: Var, offset: number, target: Var): boolean {
    return (
      this.engine.size(source) === this.engine.size(target) || this.copy(source, offset, target)
    );
  }

  private exclude(fixed: Var, offset: number, other: Var): boolean {
    const { engine } = this;
    engine.tracer?.because(this.control.given([boundsOf(fixed)]));
    return engine.remove(other, engine.min(fixed) + offset) && this.retire();
  }

  private whyApart(): Premise[] {
    const { engine, x, offset, y } = this;
    if (engine.max(x) + offset < engine.min(y)) return [maxOf(x), minOf(y)];
    if (engine.min(x) + offset > engine.max(y)) return [minOf(x), maxOf(y)];
    return [this.facetOf(x), this.facetOf(y)];
  }

  private facetOf(x: Var): Premise {
    return this.engine.hasHoles(x) ? domainOf(x) : boundsOf(x);
  }
}
