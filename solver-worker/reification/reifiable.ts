import type { Var } from '../engine/domains.ts';
import type { Literals } from '../engine/literals.ts';
import type { Propagator } from '../engine/propagator.ts';
import type { Reason } from '../engine/reason.ts';

/**
 * An entailment or disentailment check. It changes no domain, and it is monotone: a "yes" stays a
 * "yes" on smaller domains, and its answer depends on the domains alone, not on earlier runs.
 * As a reason it gives the proof of its last "yes", or the witness of its last "not yet", which
 * has no atoms. A `recall` proves a "yes" on the past domains, and ignores what was pruned.
 */
export interface Check extends Reason {
  /**
   * Returns true for "yes". For "not yet" it adds its witness's literals to `watches`: while they
   * all stay possible, another run would say "not yet" again.
   */
  run(watches: Literals): boolean;
}

export interface Negation {
  /** What is posted in place of c, as MiniZinc would write it. `$0` is c's first argument. */
  readonly formula: string;
  readonly propagators: readonly Propagator[];
}

/**
 * A constraint c over particular variables, with the five things that reification needs. Each of
 * the four builders is called at most once, while the model is posted, and only if it is needed.
 */
export interface Reifiable {
  readonly scope: readonly Var[];
  /** The ground definition. */
  holds(valueOf: (x: Var) => number): boolean;
  post(): readonly Propagator[];
  negate(): Negation;
  entailment(): Check;
  disentailment(): Check;
}
