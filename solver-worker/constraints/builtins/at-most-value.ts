import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { CONSTANT_TIME, ON_BOUNDS, ON_FIX, Propagator } from '../../engine/propagator.ts';
import { type Control, HOLD, NOTHING, OPEN } from './control.ts';
import { maxOf, minOf } from './reasons.ts';
import { wakeOnValues } from './value-dispatcher.ts';

/** x <= value. */
export class AtMostValue extends Propagator {
  constructor(
    engine: Engine,
    private readonly x: Var,
    private readonly value: number,
    private readonly control: Control,
  ) {
    super(engine, control.scope([x]), CONSTANT_TIME, true);
  }

  attach(): void {
    const { engine, x, value, control } = this;
    // With B known, the first run is the last.
    if (control.demand() !== OPEN) return;
    this.wakeOn(ON_FIX, [control.b]);
    if (!wakeOnValues(engine, this.id, x, [value, value + 1])) this.wakeOn(ON_BOUNDS, [x]);
  }

  propagate(): boolean {
    const { engine, x, value, control } = this;
    const demand = control.demand();
    if (demand === NOTHING) return this.retire();
    if (demand !== OPEN) {
      engine.tracer?.because(control.given([]));
      return (
        this.retire() && (demand === HOLD ? engine.setMax(x, value) : engine.setMin(x, value + 1))
      );
    }
    const holds = engine.max(x) <= value;
    if (!holds && engine.min(x) <= value) return true;
    engine.tracer?.because(control.given([holds ? maxOf(x) : minOf(x)]));
    return this.retire() && control.conclude(holds);
  }
}
