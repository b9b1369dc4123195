import type { Atom } from '../engine/atoms.ts';
import type { Var } from '../engine/domains.ts';
import type { Literal } from '../engine/literals.ts';
import type {
  Branch,
  CheckName,
  Outcome,
  OutsideCause,
  PostedSide,
  Role,
} from '../engine/observer.ts';
import type { Range } from '../engine/ranges.ts';
import type { ConflictGraph } from '../learning/observer.ts';
import type { Evidence } from './evidence.ts';

export type { Atom, Atom as Restriction, CheckName, Evidence, Literal, OutsideCause, Role };

export interface Actor {
  /** An index into the model's constraints. */
  readonly constraint: number;
  readonly role: Role;
}

export type Cause =
  | (Actor & { readonly by: 'constraint'; readonly reason: Evidence })
  /** Only a failure: these constraints form a cycle such as `x < y /\ y < x`. */
  | { readonly by: 'cycle'; readonly constraints: readonly number[]; readonly reason: Evidence }
  | { readonly by: 'nogood'; readonly reason: Evidence<'nogood'> }
  | { readonly by: OutsideCause };

export interface PruneEvent {
  readonly type: 'prune';
  readonly variable: Var;
  readonly removed: readonly Range[];
  readonly cause: Cause;
  /** What its cause implies outright; null if that is just the loss of `removed`. */
  readonly claim: Atom | null;
}

export interface FailEvent {
  readonly type: 'fail';
  readonly cause: Cause;
  /** The variable that would have lost its last value. */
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
  readonly posted: PostedSide;
  /** The check that goes on, because it could still contradict B. */
  readonly stillChecking: CheckName | null;
}

/** A propagator that is not a check moved its watches. Backtracking leaves them there. */
export interface WatchEvent extends Actor {
  readonly type: 'watch';
  readonly watches: readonly Literal[];
}

/** The user's move number `index`, from 0. Its pruning follows. */
export interface MoveEvent extends Atom {
  readonly type: 'move';
  readonly index: number;
}

/** Opens a search node; its pruning follows. A `second` branch follows a backtrack. */
export interface DecisionEvent extends Atom {
  readonly type: 'decision';
  /** The number of decisions on the path from the root, this one included. */
  readonly depth: number;
  readonly branch: Branch;
  /** The nogood that forces a second branch. Without one, that negates the first. */
  readonly impliedBy?: number;
}

/** Undoes every decision deeper than `depth`, with all that followed from them. */
export interface BacktrackEvent {
  readonly type: 'backtrack';
  readonly depth: number;
  /** No second branch follows: search chooses afresh, with what its failures have taught it. */
  readonly restart?: true;
  /** In a backjump, how many decisions it undoes besides the latest. */
  readonly skipped?: number;
}

/** The failure before it taught a nogood. The backtrack to `depth` follows. */
export interface LearnEvent {
  readonly type: 'learn';
  /** Counts from 1. */
  readonly number: number;
  /** They cannot all hold. The first is the implication point, and the first two are watched. */
  readonly nogood: readonly Atom[];
  readonly depth: number;
}

/** A watched atom of a nogood became true, and another takes its place. */
export interface RewatchEvent {
  readonly type: 'rewatch';
  readonly number: number;
  readonly from: Atom;
  readonly to: Atom;
}

export interface ForgetEvent {
  readonly type: 'forget';
  /** Null for all nogoods: search has given up learning. */
  readonly numbers: readonly number[] | null;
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
  readonly outcome: Outcome;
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
  | LearnEvent
  | RewatchEvent
  | ForgetEvent
  | FixpointEvent
  | SolutionEvent
  | DoneEvent;

/**
 * Bookkeeping between steps: a propagator joins the queue, and leaves it to `run` or, if retired
 * meanwhile, to `drop` out. `spare` is a run of a check that its watches
 * saved. A failure empties the queue.
 */
export interface QueueEvent extends Actor {
  readonly type: 'enqueue' | 'run' | 'drop' | 'spare';
  readonly propagator: number;
}

export type TraceEvent = StepEvent | QueueEvent;

/** @param graph With a `learn` event, works out its conflict. Ask only during the call. */
export type TraceSink = (event: TraceEvent, graph?: () => ConflictGraph) => void;
