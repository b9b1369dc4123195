import { explainFailureMinimally } from '../../../algorithms/deletion-filter.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { ON_CHANGE } from '../../../engine/propagator.ts';
import type { Range } from '../../../engine/ranges.ts';
import type { Explanation, Past, Premises } from '../../../engine/reason.ts';
import { Operation } from './operation.ts';
import { operationRefuter } from './reasons.ts';

/** Holes are carried over only between domains narrower than this. */
const WIDEST_BY_VALUES = 256;

/** The prunings that carry a hole over. */
const HOLE_IN_Z = -1;
const HOLES_IN_X = -2;

/** z = |x|: by bounds, and domain consistent once z is narrow. */
export class Absolute extends Operation {
  constructor(engine: Engine, x: Var, z: Var) {
    super(engine, x, engine.constant(0), z);
  }

  override attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, x, z } = this;
    if (!this.narrow(z, this.leastMagnitude(x), this.greatestMagnitude(x))) return false;
    if (!this.narrow(x, -engine.upper(z), engine.upper(z))) return false;
    if (!this.keepAway(x, engine.min(z))) return false;
    if (!engine.hasHoles(x) && !engine.hasHoles(z)) return true;
    return engine.max(z) - engine.min(z) >= WIDEST_BY_VALUES || this.carryHoles();
  }

  private carryHoles(): boolean {
    const { engine, x, z } = this;
    const last = engine.max(z);
    for (let value = engine.min(z); value <= last; value++) {
      if (!engine.contains(z, value)) {
        if (!engine.remove(x, value, this, HOLE_IN_Z)) return false;
        if (!engine.remove(x, 0 - value, this, HOLE_IN_Z)) return false;
      } else if (!engine.contains(x, value) && !engine.contains(x, 0 - value)) {
        if (!engine.remove(z, value, this, HOLES_IN_X)) return false;
      }
    }
    return true;
  }

  image([low, high]: Range): Range {
    return low < 0 ? [-high, -low] : [low, high];
  }

  override explain(why: Premises, detail: number): Explanation {
    if (detail >= 0) return super.explain(why, detail);
    const magnitude = Math.abs(why.removed[0][0]);
    explainFailureMinimally(why, operationRefuter(this, this.scope), (draft) => {
      draft.lacks(detail === HOLE_IN_Z ? this.z : this.x, magnitude);
      if (detail === HOLES_IN_X) draft.lacks(this.x, 0 - magnitude);
    });
    return why.given();
  }

  override recall(past: Past, detail: number): void {
    if (detail >= 0) return super.recall(past, detail);
    past.lacks(detail === HOLE_IN_Z ? this.z : this.x, Math.abs(past.value));
    if (detail === HOLES_IN_X) past.lacks(this.x, 0 - past.value);
  }
}
