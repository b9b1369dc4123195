import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { Literals } from '../engine/literals.ts';
import type { CheckName } from '../engine/observer.ts';
import { CHECK_TIME, ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../engine/propagator.ts';
import type { Check } from './reifiable.ts';

export interface CheckPlan {
  readonly name: CheckName;
  readonly check: Check;
  readonly watched: boolean;
  /** Acts on a "yes", and returns false on failure. */
  readonly onVerdict: () => boolean;
}

/** Runs one check: when one of its watches fires or, without watches, on every change. */
export class CheckRunner extends Propagator {
  private readonly literals = new Literals(this.engine);

  constructor(
    protected override readonly engine: Engine,
    scope: readonly Var[],
    readonly plan: CheckPlan,
  ) {
    super(engine, scope, CHECK_TIME);
  }

  attach(): void {
    if (!this.plan.watched) this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, literals } = this;
    const { check, watched, onVerdict } = this.plan;
    engine.propagations--;
    engine.checks++;
    literals.clear();
    const isVerdict = check.run(literals);
    if (watched && !isVerdict) engine.watches.move(this.id, literals);
    engine.observer?.checked(check, isVerdict, watched ? literals : null);
    return !isVerdict || onVerdict();
  }
}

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
