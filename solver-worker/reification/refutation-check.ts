import type { Var } from '../engine/domains.ts';
import type { Literals } from '../engine/literals.ts';
import type { Explanation, Premises, Reason } from '../engine/reason.ts';
import type { Check } from './reifiable.ts';

/** A sound and monotone test that a constraint has no solution left. A success is explained. */
export interface Refutation extends Reason {
  succeeds(): boolean;
}

/** A quick attempt at a solution, which may well miss one. */
export interface Attempt extends Reason {
  /** On success, adds literals that keep the solution possible; otherwise it adds none. */
  succeeds(watches: Literals): boolean;
}

/**
 * Disentailment of a constraint that is NP-hard to decide. No sound test can succeed while a
 * solution is left, so any solution is a witness. Without one, every change must wake the check.
 */
export class RefutationCheck implements Check {
  private decisive: Refutation | Attempt | null = null;
  readonly recall?: Check['recall'];

  /** @param stuck What to say with neither a proof nor a solution. */
  constructor(
    private readonly scope: readonly Var[],
    private readonly refutations: readonly Refutation[],
    private readonly attempt: Attempt | null,
    private readonly stuck: Explanation,
  ) {
    if (refutations.length === 1) this.recall = refutations[0].recall?.bind(refutations[0]);
  }

  run(watches: Literals): boolean {
    const { refutations, attempt, scope } = this;
    for (let i = 0; i < refutations.length; i++) {
      this.decisive = refutations[i];
      if (refutations[i].succeeds()) return true;
    }
    this.decisive = attempt?.succeeds(watches) ? attempt : null;
    if (this.decisive === null) for (let i = 0; i < scope.length; i++) watches.unchanged(scope[i]);
    return false;
  }

  explain(why: Premises): Explanation {
    return this.decisive?.explain(why, 0) ?? this.stuck;
  }
}
