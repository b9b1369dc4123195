import type { Domains, Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { LINEAR_TIME, ON_FIX, Propagator } from '../engine/propagator.ts';
import { type Explanation, NO_VARIABLE, type Premises, type Reason } from '../engine/reason.ts';
import type { Reifiable } from '../reification/reifiable.ts';

/** A constraint of which no two solutions differ in one variable alone. */
export interface Completion extends Pick<Reifiable, 'scope' | 'holds'> {
  /** The only value of `open` with which it could hold, when all the others are fixed. */
  completing(open: Var): number;
  explain(fixed: readonly Var[]): Explanation;
}

/** What the one unfixed variable must be, if they are all to take the values from `first` on, once each. */
export function missingFromPermutation(
  domains: Domains,
  variables: readonly Var[],
  first: number,
): number {
  let missing = 0;
  for (let i = 0; i < variables.length; i++)
    missing += first + i - (domains.isFixed(variables[i]) ? domains.min(variables[i]) : 0);
  return missing;
}

/**
 * The negation of such a constraint: domain consistent over distinct variables, since only the last
 * unfixed one can lose a value.
 */
export class NeverCompleted extends Propagator implements Reason {
  private open: Var = NO_VARIABLE;
  private value = 0;
  private readonly valueOfVariable = (x: Var): number =>
    x === this.open ? this.value : this.engine.min(x);

  constructor(
    engine: Engine,
    private readonly completion: Completion,
  ) {
    super(engine, completion.scope, LINEAR_TIME);
  }

  attach(): void {
    this.wakeOn(ON_FIX);
  }

  propagate(): boolean {
    const { engine, scope, completion } = this;
    this.open = NO_VARIABLE;
    for (let i = scope.length - 1; i >= 0; i--) {
      if (engine.isFixed(scope[i])) continue;
      if (this.open !== NO_VARIABLE) return true;
      this.open = scope[i];
    }
    if (this.open !== NO_VARIABLE) this.value = completion.completing(this.open);
    if (!completion.holds(this.valueOfVariable)) return this.retire();
    if (this.open === NO_VARIABLE) return engine.fail(this);
    return engine.remove(this.open, this.value, this) && this.retire();
  }

  explain(why: Premises): Explanation {
    const fixed = this.scope.filter((x) => x !== this.open);
    for (const x of fixed) why.bounds(x);
    return this.completion.explain(fixed);
  }
}
