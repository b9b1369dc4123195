import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import type { Past } from '../../../engine/reason.ts';
import type { Control } from '../control.ts';
import type { LinearForm } from './form.ts';
import { LinearPropagator, WOULD_EXCEED } from './linear-propagator.ts';

/** Another pass is far cheaper than another turn in the queue, but a run must stay short. */
const PASSES = 8;

/** x + y = z + bound, posted outright: the commonest equation, without loops or products. */
export class Plus extends LinearPropagator {
  private readonly x: Var;
  private readonly y: Var;
  private readonly z: Var;
  private readonly bound: number;
  /** Whether a bound landed in a hole and moved further, which the other two must hear of. */
  private overshot = false;

  /** @param form With the coefficients 1, 1 and -1, in any order. */
  constructor(engine: Engine, form: LinearForm, control: Control) {
    super(engine, form, control, true);
    this.z = form.variables[form.coefficients.indexOf(-1)];
    [this.x, this.y] = form.variables.filter((x) => x !== this.z);
    this.bound = form.bound;
  }

  recall(past: Past, detail: number): void {
    this.recallNarrow(past, detail);
  }

  propagate(): boolean {
    for (let pass = 0; pass < PASSES; pass++) {
      this.overshot = false;
      if (!this.tighten()) return false;
      if (!this.overshot) return true;
    }
    return this.runAgain();
  }

  private tighten(): boolean {
    const { engine, x, y, z, bound } = this;
    const xMin = engine.min(x);
    const xMax = engine.max(x);
    const yMin = engine.min(y);
    const yMax = engine.max(y);
    const zMin = engine.min(z);
    const zMax = engine.max(z);
    const up = zMax + bound - xMin - yMin;
    const down = xMax + yMax - zMin - bound;
    return (
      (xMax - xMin <= up || this.lower(x, xMin + up, 1)) &&
      (yMax - yMin <= up || this.lower(y, yMin + up, 1)) &&
      (zMax - zMin <= up || this.raise(z, zMax - up, 1)) &&
      (xMax - xMin <= down || this.raise(x, xMax - down, -1)) &&
      (yMax - yMin <= down || this.raise(y, yMax - down, -1)) &&
      (zMax - zMin <= down || this.lower(z, zMin + down, -1))
    );
  }

  private lower(x: Var, bound: number, direction: number): boolean {
    const { engine } = this;
    if (!engine.setMax(x, bound, this, direction * WOULD_EXCEED)) return false;
    if (engine.max(x) !== bound) this.overshot = true;
    return true;
  }

  private raise(x: Var, bound: number, direction: number): boolean {
    const { engine } = this;
    if (!engine.setMin(x, bound, this, direction * WOULD_EXCEED)) return false;
    if (engine.min(x) !== bound) this.overshot = true;
    return true;
  }
}
