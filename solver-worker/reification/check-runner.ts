import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { Literals } from '../engine/literals.ts';
import { CHECK_TIME, ON_CHANGE, Propagator } from '../engine/propagator.ts';
import type { CheckName, Evidence } from '../trace/events.ts';
import type { Check } from './reifiable.ts';

export interface CheckPlan {
  readonly name: CheckName;
  readonly check: Check;
  readonly watched: boolean;
  /** Acts on a "yes", and returns false on failure. The proof is null unless tracing. */
  readonly onVerdict: (proof: Evidence | null) => boolean;
}

/** Runs one check: when one of its watches fires or, without watches, on every change. */
export class CheckRunner extends Propagator {
  private readonly literals = new Literals(this.engine);
  private hasWitness = false;

  constructor(
    engine: Engine,
    scope: readonly Var[],
    readonly plan: CheckPlan,
  ) {
    super(engine, scope, CHECK_TIME);
  }

  attach(): void {
    // A traced check hears of every change, only to count the runs that its watches save.
    if (!this.plan.watched || this.engine.tracer !== null) this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, literals, constraint } = this;
    const { name, check, watched, onVerdict } = this.plan;
    const { tracer } = engine;
    engine.propagations--;
    if (tracer !== null && watched && this.hasWitness && !tracer.hasFired(this)) {
      tracer.queueEvent('spare', this);
      return true;
    }

    engine.checks++;
    literals.clear();
    if (check.run(literals)) {
      if (tracer === null) return onVerdict(null);
      const proof = check.explain();
      tracer.emit({ type: 'verdict', constraint, check: name, witness: proof });
      return onVerdict(proof);
    }

    this.hasWitness = true;
    if (watched) engine.watches.move(this.id, literals);
    tracer?.emit({
      type: 'check',
      constraint,
      check: name,
      witness: check.explain(),
      watches: watched ? literals.describe() : [],
    });
    return true;
  }
}
