import type { Var } from '../engine/domains.ts';
import { Literals, survivesChange } from '../engine/literals.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../engine/propagator.ts';
import type { Explanation, Premises } from '../engine/reason.ts';
import type { Check } from '../reification/reifiable.ts';
import type { Activation } from './activation.ts';
import { watchInto } from './user-variables.ts';

/** A user's `propagate` or `negate`. */
export class UserPropagator extends Propagator {
  private readonly literals = new Literals(this.engine);
  private readonly tools: Reify.PropagatorTools<unknown>;
  private hasWatched = false;
  /** `literals` leaves out constants, but an impossible watch on one must keep it awake all the same. */
  private watchesImpossible = false;

  constructor(
    private readonly activation: Activation,
    scope: readonly Var[],
    state: unknown,
    private readonly body: (tools: Reify.PropagatorTools<unknown>) => void,
  ) {
    super(activation.engine, scope, LINEAR_TIME);
    const { engine } = activation;
    const watch = watchInto(this.literals, (x, isMetBy) => {
      this.watchesImpossible ||= engine.isConstant(x) && !isMetBy(engine.min(x));
    });
    this.tools = { watch, fail: activation.fail, state };
  }

  attach(): void {
    // Whether it will watch anything is not known before it runs.
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, activation, literals } = this;
    if (this.isAsleep() && !activation.code.keepsAwake) return true;
    literals.clear();
    this.watchesImpossible = false;
    activation.start(true);
    this.body(this.tools);
    if (activation.failed) literals.clear();
    if (literals.count > 0 || this.hasWatched) {
      this.hasWatched = literals.count > 0;
      engine.watches.move(this.id, literals);
      if (!activation.failed) engine.observer?.watchesMoved(literals);
    }
    return !activation.failed;
  }

  private isAsleep(): boolean {
    const { entries, count } = this.literals;
    for (let at = 0; at < 3 * count; at += 3) {
      if (!survivesChange(this.engine, entries[at], entries[at + 1], entries[at + 2])) return false;
    }
    return count > 0 && !this.watchesImpossible;
  }
}

/** A user's `entailed` or `disentailed`. */
export class UserCheck implements Check {
  private verdict = false;
  private watched: Literals | null = null;

  constructor(
    private readonly activation: Activation,
    private readonly scope: readonly Var[],
    private readonly state: unknown,
    private readonly body: (tools: Reify.CheckTools<unknown>) => boolean,
  ) {}

  run(watches: Literals): boolean {
    const { activation, state } = this;
    activation.start(false);
    const watch = watchInto(watches, activation.noteWatch);
    this.verdict = this.body({ watch, because: activation.because, state });
    this.watched = watches.count > 0 ? watches : null;
    if (this.watched === null) for (const x of this.scope) watches.unchanged(x);
    return this.verdict;
  }

  explain(why: Premises): Explanation {
    if (this.verdict) return this.activation.explain(why);
    const variables = this.watched?.describe().map(({ variable }) => variable);
    return {
      kind: 'user-witness',
      watched: [...new Set(variables)],
      line: this.activation.watchLine,
    };
  }
}
