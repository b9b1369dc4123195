import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { boundsOf, maxOf, minOf } from '../../engine/legacy.ts';
import {
  CONSTANT_TIME,
  ON_BOUNDS,
  ON_CHANGE,
  ON_FIX,
  Propagator,
} from '../../engine/propagator.ts';
import { type Control, HOLD, NOTHING, OPEN } from './control.ts';
import { lacks } from './reasons.ts';
import { wakeOnValues } from './value-dispatcher.ts';

/** A variable compared with a constant. Domain consistent. */
abstract class ValueComparison extends Propagator {
  constructor(
    protected override readonly engine: Engine,
    protected readonly x: Var,
    protected readonly value: number,
    protected readonly control: Control,
  ) {
    super(engine, control.scope([x]), CONSTANT_TIME, true);
  }

  /** Sleeps on the values that can decide it or, failing that, on `events`. */
  protected sleepOn(deciding: readonly number[], events: number): void {
    const { engine, x, control } = this;
    // With B known, the first run is the last.
    if (control.demand() !== OPEN) return;
    this.wakeOn(ON_FIX, [control.b]);
    if (!wakeOnValues(engine, this.id, x, deciding)) this.wakeOn(events, [x]);
  }
}

/** x = value. */
export class EqualsValue extends ValueComparison {
  attach(): void {
    this.sleepOn([this.value], ON_CHANGE);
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

/** x <= value. */
export class AtMostValue extends ValueComparison {
  attach(): void {
    this.sleepOn([this.value, this.value + 1], ON_BOUNDS);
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
