import type { Differences } from '../../../engine/differences.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { maxOf, minOf } from '../../../engine/legacy.ts';
import { CONSTANT_TIME, ON_FIX, ON_MAX, ON_MIN, Propagator } from '../../../engine/propagator.ts';
import { type Control, HOLD, NOT_HOLD, OPEN } from '../control.ts';

/** x + gap <= y. Domain consistent. */
export class Precedes extends Propagator {
  constructor(
    engine: Engine,
    private readonly x: Var,
    private readonly gap: number,
    private readonly y: Var,
    private readonly control: Control,
  ) {
    super(engine, control.scope([x, y]), CONSTANT_TIME, true);
  }

  attach(): void {
    const { control } = this;
    this.wakeOn(control.events(ON_MIN, ON_MAX), [this.x]);
    this.wakeOn(control.events(ON_MAX, ON_MIN), [this.y]);
    this.wakeOn(ON_FIX, [control.b]);
  }

  propagate(): boolean {
    const { engine, x, gap, y, control } = this;
    const demand = control.demand();
    if (demand === HOLD) return this.enforce(x, gap, y);
    if (demand === NOT_HOLD) return this.enforce(y, 1 - gap, x);
    if (demand !== OPEN) return this.retire();
    if (engine.max(x) + gap <= engine.min(y)) {
      engine.tracer?.because(control.given([maxOf(x), minOf(y)]));
      return control.conclude(true) && this.retire();
    }
    if (engine.min(x) + gap <= engine.max(y)) return true;
    engine.tracer?.because(control.given([minOf(x), maxOf(y)]));
    return control.conclude(false) && this.retire();
  }

  override reportDifferences(differences: Differences): void {
    const demand = this.control.demand();
    if (demand === HOLD) differences.add(this.x, this.gap, this.y);
    if (demand === NOT_HOLD) differences.add(this.y, 1 - this.gap, this.x);
  }

  private enforce(early: Var, gap: number, late: Var): boolean {
    const { engine, control } = this;
    engine.tracer?.because(control.given([maxOf(late)]));
    if (!engine.setMax(early, engine.max(late) - gap)) return false;
    engine.tracer?.because(control.given([minOf(early)]));
    if (!engine.setMin(late, engine.min(early) + gap)) return false;
    return engine.max(early) + gap > engine.min(late) || this.retire();
  }
}
