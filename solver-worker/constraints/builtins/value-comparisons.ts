import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import {
  CONSTANT_TIME,
  ON_BOUNDS,
  ON_CHANGE,
  ON_FIX,
  Propagator,
} from '../../engine/propagator.ts';
import type { Explanation, Past, Premises } from '../../engine/reason.ts';
import { type Control, HOLD, NOTHING, OPEN } from './control.ts';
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
      return (
        (demand === HOLD ? engine.fix(x, value, control) : engine.remove(x, value, control)) &&
        this.retire()
      );
    }
    const isPossible = engine.contains(x, value);
    if (isPossible && !engine.isFixed(x)) return true;
    return this.retire() && control.conclude(isPossible, this);
  }

  /** Why B is decided. */
  explain(why: Premises): Explanation {
    const { engine, x, value } = this;
    if (engine.contains(x, value)) {
      why.bounds(x);
      return why.given();
    }
    why.lacks(x, value);
    return { kind: 'lacks', variable: x, value };
  }

  recall(past: Past): void {
    if (past.contains(this.x, this.value)) past.bounds(this.x);
    else past.lacks(this.x, this.value);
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
      return (
        this.retire() &&
        (demand === HOLD ? engine.setMax(x, value, control) : engine.setMin(x, value + 1, control))
      );
    }
    const holds = engine.max(x) <= value;
    if (!holds && engine.min(x) <= value) return true;
    return this.retire() && control.conclude(holds, this);
  }

  /** Why B is decided. */
  explain(why: Premises): Explanation {
    const { engine, x, value } = this;
    if (engine.max(x) <= value) why.atMost(x, Math.min(value, engine.declaredMax(x)));
    else why.atLeast(x, Math.max(value + 1, engine.declaredMin(x)));
    return why.given();
  }

  recall(past: Past): void {
    const { x, value } = this;
    if (past.max(x) <= value) past.atMost(x, value);
    else past.atLeast(x, value + 1);
  }
}
