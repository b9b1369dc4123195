import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { Literals } from '../engine/literals.ts';
import { Propagator, SUPERLINEAR_TIME } from '../engine/propagator.ts';
import type { Check } from './reifiable.ts';

/** The weakest negation: it prunes nothing, and fails once the constraint is entailed. */
export class FailWhenEntailed extends Propagator {
  private readonly literals = new Literals(this.engine);

  constructor(
    engine: Engine,
    scope: readonly Var[],
    private readonly entailment: Check,
  ) {
    super(engine, scope, SUPERLINEAR_TIME);
  }

  attach(): void {
    // Its watches wake it.
  }

  propagate(): boolean {
    const { engine, entailment, literals } = this;
    literals.clear();
    return entailment.run(literals) ? engine.fail(entailment) : this.watch(literals);
  }
}
