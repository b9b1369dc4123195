import type { Relation } from '../run.ts';
import type { Atom } from './atoms.ts';
import type { Difference } from './differences.ts';
import type { Var } from './domains.ts';
import type { Literal, Literals } from './literals.ts';
import type { Range } from './ranges.ts';
import type { Reason } from './reason.ts';

export type CheckName = 'entailment' | 'disentailment';

/** What a propagator does: a part of the reification scheme, the learnt nogoods, or else `plain`. */
export type Role = 'plain' | 'switch' | 'posting' | 'negation' | CheckName | 'nogood';

/** Who narrows a domain while no propagator runs. */
export type OutsideCause = 'search' | 'move' | 'objective';

export type Branch = 'first' | 'second';
export type Outcome = 'unsatisfiable' | 'all-solutions' | 'optimal';
export type PostedSide = 'constraint' | 'negation' | 'nothing';

/**
 * Keeps the order and the reasons of all changes, for learning. Each `will` is told before the
 * domain changes, and `changed` follows unless it would be emptied.
 */
export interface Recorder {
  willMeet(x: Var, relation: Relation, value: number, reason: Reason, detail: number): void;
  willLoseRange(x: Var, from: number, to: number, reason: Reason, detail: number): void;
  /** `base + i` goes for each set bit i. */
  willLoseWord(x: Var, base: number, bits: number, reason: Reason, detail: number): void;
  changed(x: Var): void;
  failed(reason: Reason, detail: number): void;
  foundCycle(cycle: readonly Difference[]): void;
  pushLevel(): void;
  popLevel(): void;
}

/**
 * Hears of all that the engine does, and has no say in it: a run is the same with and without one.
 * Propagators are given by their ids.
 */
export interface Observer {
  enqueued(propagator: number): void;
  /** It retired while it waited in the queue. */
  dropped(propagator: number): void;
  started(propagator: number): void;
  ended(succeeded: boolean): void;
  reachedFixpoint(): void;

  /** The next change comes from outside. */
  imposing(cause: OutsideCause): void;
  /** `x` is about to meet an atom, or to lose some values. `pruned` or `wipedOut` follows. */
  pruning(x: Var, claim: Atom | readonly Range[], reason: Reason, detail: number): void;
  pruned(): void;
  wipedOut(): void;
  failed(reason: Reason, detail: number): void;
  foundCycle(cycle: readonly Difference[]): void;

  watchFired(owner: number, literal: Literal): void;
  /** By the running propagator, which is not a check. */
  watchesMoved(literals: Literals): void;
  /** The running check said "yes", or "not yet" with the watches that it moved to. */
  checked(check: Reason, isVerdict: boolean, watches: Literals | null): void;
  posted(side: PostedSide, stillChecking: CheckName | null): void;

  decided(decision: Atom, depth: number, branch: Branch): void;
  backtracked(depth: number): void;
  /** Search went back to `depth` to choose afresh. */
  restarted(depth: number): void;
  solved(number: number, objective: number | null): void;
  finished(outcome: Outcome): void;
}

/** Hears from inside a propagator that is being debugged. */
export interface CodeListener {
  reached(line: number): void;
  printed(text: string): void;
}
