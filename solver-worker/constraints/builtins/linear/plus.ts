import { explainMinimally } from '../../../algorithms/deletion-filter.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { type Explanation, NO_VARIABLE, type Past, type Premises } from '../../../engine/reason.ts';
import type { Control } from '../control.ts';
import { lacksCounterparts, recallCopy } from '../premises.ts';
import type { LinearForm } from './form.ts';
import { LinearPropagator, WOULD_EXCEED } from './linear-propagator.ts';
import { equationRefuter } from './reasons.ts';

/** Another pass is far cheaper than another turn in the queue, but a run must stay short. */
const PASSES = 8;
/** Holes are copied only into a narrower domain. */
const WIDEST_COPY = 256;

/** Why a value goes: its counterpart is a hole, now that x is fixed, or that y is. */
const BESIDE_X = 4;
const BESIDE_Y = 5;

/** x + y = z + bound, posted outright: the commonest equation, without loops or products. */
export class Plus extends LinearPropagator {
  private readonly x: Var;
  private readonly y: Var;
  private readonly z: Var;
  private readonly bound: number;
  /** A variable whose bound landed in a hole and moved further, which the other two must hear of. */
  private overshot = NO_VARIABLE;

  /** @param form With the coefficients 1, 1 and -1, in any order. */
  constructor(engine: Engine, form: LinearForm, control: Control) {
    super(engine, form, control, true);
    this.z = form.variables[form.coefficients.indexOf(-1)];
    [this.x, this.y] = form.variables.filter((x) => x !== this.z);
    this.bound = form.bound;
  }

  recall(past: Past, detail: number): void {
    if (detail < BESIDE_X) return this.recallNarrow(past, detail);
    const [fixed, open] = detail === BESIDE_X ? [this.x, this.y] : [this.y, this.x];
    const offset = past.min(fixed) - this.bound;
    past.bounds(fixed);
    if (past.pruned === open) recallCopy(past, this.z, 0 - offset);
    else recallCopy(past, open, offset);
  }

  override explain(why: Premises, detail: number): Explanation {
    if (detail < BESIDE_X) return super.explain(why, detail);
    const [fixed, open] = detail === BESIDE_X ? [this.x, this.y] : [this.y, this.x];
    const offset = this.engine.min(fixed) - this.bound;
    explainMinimally(why, equationRefuter(this.form), (draft) => {
      draft.bounds(fixed);
      if (why.pruned === open) lacksCounterparts(draft, this.z, 0 - offset);
      else lacksCounterparts(draft, open, offset);
    });
    return why.given();
  }

  propagate(): boolean {
    for (let pass = 0; pass < PASSES; pass++) {
      this.overshot = NO_VARIABLE;
      if (!this.tighten()) return false;
      if (this.overshot === NO_VARIABLE) return true;
      if (this.engine.options.copyHoles && !this.copyHoles(this.overshot)) return false;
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

  /** Beside a fixed term, the other two differ by a constant: one need not step through the other's holes. */
  private copyHoles(source: Var): boolean {
    const { engine, x, y, z } = this;
    const fixed = engine.isFixed(x) ? x : y;
    if (!engine.isFixed(fixed) || !engine.hasHoles(source)) return true;
    const target = source !== z ? z : fixed === x ? y : x;
    const offset = (source === z ? -1 : 1) * (engine.min(fixed) - this.bound);
    const last = engine.max(target);
    if (last - engine.min(target) >= WIDEST_COPY) return true;
    const detail = fixed === x ? BESIDE_X : BESIDE_Y;
    for (let base = engine.min(target); base <= last; base += 32) {
      const lost = ~engine.word(source, base - offset);
      if (!engine.removeWord(target, base, lost, this, detail)) return false;
    }
    return true;
  }

  private lower(x: Var, bound: number, direction: number): boolean {
    const { engine } = this;
    if (!engine.setMax(x, bound, this, direction * WOULD_EXCEED)) return false;
    if (engine.max(x) !== bound) this.overshot = x;
    return true;
  }

  private raise(x: Var, bound: number, direction: number): boolean {
    const { engine } = this;
    if (!engine.setMin(x, bound, this, direction * WOULD_EXCEED)) return false;
    if (engine.min(x) !== bound) this.overshot = x;
    return true;
  }
}
