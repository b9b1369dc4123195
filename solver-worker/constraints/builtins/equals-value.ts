import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { CONSTANT_TIME, ON_CHANGE, ON_FIX, Propagator } from '../../engine/propagator.ts';
import { type Control, HOLD, NOTHING, OPEN } from './control.ts';
import { boundsOf, lacks } from './reasons.ts';
import { wakeOnValues } from './value-dispatcher.ts';

/** x = value. */
export class EqualsValue extends Propagator {
  constructor(
    engine: Engine,
    private readonly x: Var,
    private readonly value: number,
    private readonly control: Control,
  ) {
    super(engine, control.scope([x]), CONSTANT_TIME, true);
  }

  attach(): void {
    const { engine, x, control } = this;
    // With B known, the first run is the last.
    if (control.demand() !== OPEN) return;
    this.wakeOn(ON_FIX, [control.b]);
    if (!wakeOnValues(engine, this.id, x, [this.value])) this.wakeOn(ON_CHANGE, [x]);
  }

  propagate(): boolean {
    const { engine, x, value, control } = this;
    const demand = control.demand();
    if (demand === NOTHING) return this.retire();
    if (demand !== OPEN) {
      engine.tracer?.because(control.given([]));
      return (demand === HOLD ? engine.fix(x, value) : engine.remove(x, value)) && this.retire();
    }
    const isPossible = engine.contains(x, value);
    if (isPossible && !engine.isFixed(x)) return true;
    engine.tracer?.because(isPossible ? control.given([boundsOf(x)]) : lacks(x, value));
    return this.retire() && control.conclude(isPossible);
  }
}
