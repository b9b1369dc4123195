import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { CONSTANT_TIME, Propagator } from '../../engine/propagator.ts';
import type { Explanation } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';

export function findRepeated(variables: readonly Var[]): Var | undefined {
  const seen = new Set<Var>();
  return variables.find((x) => seen.size === seen.add(x).size);
}

/** A variable never differs from itself: as a check this says yes, and as a propagator it fails. */
export class RepeatedVariable extends Propagator implements Check {
  constructor(engine: Engine, repeated: Var) {
    super(engine, [repeated], CONSTANT_TIME);
  }

  attach(): void {
    // Its first run is its last.
  }

  propagate(): boolean {
    return this.engine.fail(this);
  }

  run(): boolean {
    return true;
  }

  explain(): Explanation {
    return { kind: 'repeated-variable', repeated: this.scope[0] };
  }
}
