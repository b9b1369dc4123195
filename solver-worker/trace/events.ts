import type { Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';
import type { Relation } from '../run.ts';

/** The part of a domain that an inference read. */
export interface Premise {
  readonly variable: Var;
  readonly facet: 'min' | 'max' | 'bounds' | 'domain';
}

/**
 * A reason, witness or proof. `kind` fixes what `variables` and `values` stand for.
 *
 * As a reason or a proof it promises that the constraint and the premises, read just before the
 * event, imply the event, whatever the other domains are. That includes the pruned variable's own.
 */
export interface Evidence {
  readonly kind: string;
  readonly variables: readonly Var[];
  readonly values: readonly number[];
  /** When absent, the whole domain of each of `variables`. */
  readonly premises?: readonly Premise[];
}

/**
 * Something still possible: `variable` can be equal to, at most or at least `value`, is `unfixed`,
 * or is `unchanged`. A watch fires when that stops being so. The last two ignore `value`.
 */
export interface Literal {
  readonly variable: Var;
  readonly kind: '=' | '<=' | '>=' | 'unfixed' | 'unchanged';
  readonly value: number;
}

export type CheckName = 'entailment' | 'disentailment';

/** What a propagator does for its constraint. All but `plain` belong to the reification scheme. */
export type Role = 'plain' | 'switch' | 'posting' | 'negation' | CheckName;

export interface Actor {
  /** An index into the model's constraints. */
  readonly constraint: number;
  readonly role: Role;
}

export type OutsideCause = 'search' | 'move' | 'objective';

export type Cause =
  | (Actor & { readonly by: 'constraint'; readonly reason: Evidence })
  | { readonly by: OutsideCause };

export interface Restriction {
  readonly variable: Var;
  readonly relation: Relation;
  readonly value: number;
}

export interface PruneEvent {
  readonly type: 'prune';
  readonly variable: Var;
  readonly removed: readonly Range[];
  readonly cause: Cause;
}

export interface FailEvent {
  readonly type: 'fail';
  readonly cause: Cause;
  /** The variable that would have lost its last value; the reason then implies that loss. */
  readonly emptied: Var | null;
}

/** A watched literal stopped being possible, which wakes its owner. */
export interface FireEvent extends Actor {
  readonly type: 'fire';
  readonly literal: Literal;
}

/** A check said "not yet". Its watches move to `watches`, and backtracking leaves them there. */
export interface CheckEvent {
  readonly type: 'check';
  readonly constraint: number;
  readonly check: CheckName;
  readonly witness: Evidence;
  readonly watches: readonly Literal[];
}

/** A check said "yes"; `witness` is its proof. Both checks then rest until backtracking. */
export interface VerdictEvent {
  readonly type: 'verdict';
  readonly constraint: number;
  readonly check: CheckName;
  readonly witness: Evidence;
}

/** B became known from outside. Under `B -> c` a false B posts `nothing`. */
export interface PostEvent {
  readonly type: 'post';
  readonly constraint: number;
  readonly posted: 'constraint' | 'negation' | 'nothing';
  /** The check that goes on, because it could still contradict B. */
  readonly stillChecking: CheckName | null;
}

/** A propagator that is not a check moved its watches. Backtracking leaves them there. */
export interface WatchEvent extends Actor {
  readonly type: 'watch';
  readonly watches: readonly Literal[];
}

/** The user's move number `index`, from 0. Its pruning follows. */
export interface MoveEvent extends Restriction {
  readonly type: 'move';
  readonly index: number;
}

/** Opens a search node; its pruning follows. A `second` branch negates the `first`. */
export interface DecisionEvent extends Restriction {
  readonly type: 'decision';
  /** The number of decisions on the path from the root, this one included. */
  readonly depth: number;
  readonly branch: 'first' | 'second';
}

/** Undoes every decision deeper than `depth`, with all that followed from them. */
export interface BacktrackEvent {
  readonly type: 'backtrack';
  readonly depth: number;
}

export interface FixpointEvent {
  readonly type: 'fixpoint';
}

export interface SolutionEvent {
  readonly type: 'solution';
  /** Counts from 1. */
  readonly number: number;
  readonly objective: number | null;
}

/** The search tree is exhausted. */
export interface DoneEvent {
  readonly type: 'done';
  readonly outcome: 'unsatisfiable' | 'all-solutions' | 'optimal';
}

/** What the user steps through. */
export type StepEvent =
  | PruneEvent
  | FailEvent
  | FireEvent
  | CheckEvent
  | VerdictEvent
  | PostEvent
  | WatchEvent
  | MoveEvent
  | DecisionEvent
  | BacktrackEvent
  | FixpointEvent
  | SolutionEvent
  | DoneEvent;

/**
 * Bookkeeping between steps: a propagator joins the queue, and leaves it to `run` or, if retired
 * meanwhile, to `drop` out. `spare` follows the `run` of a check whose watches all held: a check
 * saved. A failure empties the queue.
 */
export interface QueueEvent extends Actor {
  readonly type: 'enqueue' | 'run' | 'drop' | 'spare';
  readonly propagator: number;
}

export type TraceEvent = StepEvent | QueueEvent;
export type TraceSink = (event: TraceEvent) => void;
