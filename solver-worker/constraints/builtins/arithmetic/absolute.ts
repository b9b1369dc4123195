import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { domainOf } from '../../../engine/legacy.ts';
import { ON_CHANGE } from '../../../engine/propagator.ts';
import { given } from '../reasons.ts';
import { Operation } from './operation.ts';

/** Holes are carried over only between domains narrower than this. */
const WIDEST_BY_VALUES = 256;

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
    if (!this.narrow(z, this.leastMagnitude(x), this.greatestMagnitude(x), x, x)) return false;
    if (!this.narrow(x, -engine.upper(z), engine.upper(z), z, z)) return false;
    if (!this.keepAway(x, engine.min(z), z, z)) return false;
    if (!engine.hasHoles(x) && !engine.hasHoles(z)) return true;
    return engine.max(z) - engine.min(z) >= WIDEST_BY_VALUES || this.carryHoles();
  }

  private carryHoles(): boolean {
    const { engine, x, z } = this;
    const last = engine.max(z);
    for (let value = engine.min(z); value <= last; value++) {
      if (!engine.contains(z, value)) {
        engine.tracer?.because(given(engine, [domainOf(z)]));
        if (!engine.remove(x, value) || !engine.remove(x, 0 - value)) return false;
      } else if (!engine.contains(x, value) && !engine.contains(x, 0 - value)) {
        engine.tracer?.because(given(engine, [domainOf(x)]));
        if (!engine.remove(z, value)) return false;
      }
    }
    return true;
  }
}
