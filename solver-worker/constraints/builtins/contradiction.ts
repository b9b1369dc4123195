import type { Engine } from '../../engine/engine.ts';
import { CONSTANT_TIME, Propagator } from '../../engine/propagator.ts';
import type { Explanation } from '../../engine/reason.ts';

/** A constraint that nothing satisfies. */
export class Contradiction extends Propagator {
  constructor(engine: Engine) {
    super(engine, [], CONSTANT_TIME);
  }

  attach(): void {
    // Its first run is its last.
  }

  propagate(): boolean {
    return this.engine.fail(this);
  }

  explain(): Explanation {
    return { kind: 'contradiction' };
  }
}
