import type { Var } from '../engine/domains.ts';
import type { Literals } from '../engine/literals.ts';
import type { Evidence } from '../trace/events.ts';
import type { Check } from './reifiable.ts';

/** A sound and monotone test that a constraint has no solution left. */
export interface Refutation {
  succeeds(): boolean;
  /** The proof, after a success. */
  explain(): Evidence;
}

/** A quick attempt at a solution, which may well miss one. */
export interface Attempt {
  /** On success, adds literals that keep the solution possible; otherwise it adds none. */
  succeeds(watches: Literals): boolean;
  explain(): Evidence;
}

/**
 * Disentailment of a constraint that is NP-hard to decide. No sound test can succeed while a
 * solution is left, so any solution is a witness. Without one, every change must wake the check.
 */
export class RefutationCheck implements Check {
  private decisive: Refutation | Attempt | null = null;

  /** @param stuckKind The evidence kind for having neither a proof nor a solution. */
  constructor(
    private readonly scope: readonly Var[],
    private readonly refutations: readonly Refutation[],
    private readonly attempt: Attempt | null,
    private readonly stuckKind: string,
  ) {}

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

  explain(): Evidence {
    return this.decisive?.explain() ?? { kind: this.stuckKind, variables: [], values: [] };
  }
}
