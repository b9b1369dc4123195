import type { Picture } from '../constraints/pictures.ts';
import type { Range } from '../engine/ranges.ts';
import type {
  CheckName,
  DecisionEvent,
  Evidence,
  Literal,
  PostEvent,
  StepEvent,
} from './events.ts';

/** One step, with what its sentence needs besides the event. Steps count from 1. */
export interface Step {
  readonly step: number;
  readonly event: StepEvent;
  /** The number of search decisions in force after it. */
  readonly depth: number;
  /** After a `prune`, what is left of the domain. */
  readonly remaining: readonly Range[] | null;
  /** For a `check` or `watch`, the watches that it replaces; null the first time. */
  readonly previousWatches: readonly Literal[] | null;
  /** In the frame of the `done` step, the last solution, if there was one. */
  readonly lastSolution?: FoundSolution;
}

export interface FoundSolution {
  /** The step that found it, which may lie before the window. */
  readonly step: number;
  /** Counts from 1. */
  readonly number: number;
  readonly objective: number | null;
}

/** The last solution of a finished search, which is the best if there is an objective. */
export interface Answer extends FoundSolution {
  /** Indexed by `Var`: each holds one value. */
  readonly domains: Frame['domains'];
  /** Each global's B and picture in that solution. Nothing is checking or watching. */
  readonly globals: Frame['globals'];
}

/** Everything that is true just after a step. Step 0 is the model before any propagation. */
export interface Frame {
  readonly step: number;
  /** Null at step 0. */
  readonly current: Step | null;
  /** Indexed by `Var`. A domain that did not change keeps its identity from frame to frame. */
  readonly domains: readonly (readonly Range[])[];
  /** In the order of `ModelView.globals`. These keep their identity too. */
  readonly globals: readonly GlobalState[];
  /** The search decisions in force, the latest last. A deep path loses its top. */
  readonly path: readonly PathDecision[];
  /** From a failure until the backtrack that follows it. */
  readonly failed: boolean;
  /** How many of the run's moves lie at or before this step. */
  readonly movesMade: number;
  /** How many solutions lie at or before this step. */
  readonly solutions: number;
  /** Only at the `done` step, where search has undone its decisions, and only if there is one. */
  readonly answer: Answer | null;
  /** Only at a fixpoint that follows a move or a decision. */
  readonly recap: Recap | null;
}

/** What the latest move or decision did to the reified globals, each given by its index. */
export interface Recap {
  /** The first B that it fixed, and the step that did. One fixed by its own check goes before others. */
  readonly decided: { readonly global: number; readonly step: Step } | null;
  /** The checks that slept on while their variables changed. */
  readonly asleep: readonly { readonly global: number; readonly check: CheckName }[];
}

export interface PathDecision {
  readonly step: number;
  readonly event: DecisionEvent;
}

export interface GlobalState {
  readonly b: boolean | null;
  /** What fixed B: one of its own checks, or anything else. */
  readonly decidedBy: 'entailment' | 'disentailment' | 'outside' | 'compiler' | null;
  readonly decidedAt: number | null;
  /** The branch of the scheme that is running. */
  readonly branch: 'checking' | 'entailed' | 'disentailed' | `posted-${PostEvent['posted']}`;
  readonly entailment: CheckState;
  readonly disentailment: CheckState;
  /** The watches of the posted constraint or negation, while it runs. */
  readonly postedWatches: readonly Literal[];
  /** So far, over the whole search. */
  readonly checksRun: number;
  readonly checksSaved: number;
  /** Worked out for the first few globals, the current step's, and the one in focus. */
  readonly picture: Picture | null;
}

export interface CheckState {
  /**
   * `absent`: never needed here. `pending`: yet to run for the first time. `not-yet`: asleep on its
   * witness. `woken`: a watch fired and it waits in the queue. `yes`: it gave its verdict.
   * `stopped`: B is known and it rests until backtracking.
   */
  readonly status: 'absent' | 'pending' | 'not-yet' | 'woken' | 'yes' | 'stopped';
  /** The proof under `yes`, the witness under `not-yet` and `woken`. */
  readonly evidence: Evidence | null;
  /** The step that gave the evidence. */
  readonly step: number | null;
  /** Empty unless `not-yet` or `woken`. */
  readonly watches: readonly Literal[];
  /** Under `woken`, the watch that fired. */
  readonly fired: Literal | null;
}

/** How much of the trace exists so far. It grows on demand. */
export interface TraceSummary {
  /** The window's first step. To go before it, the run is replayed. */
  readonly first: number;
  /** The last step produced. */
  readonly length: number;
  /** Why no more will come: the search is `done`, one branch is over the `limit` of a window, or an `error`. */
  readonly end: 'done' | 'limit' | 'error' | null;
  readonly solutions: number;
  /** How many of them lie before the window. */
  readonly earlierSolutions: number;
  readonly nodes: number;
  readonly failures: number;
}

/** A step worth a mark on the timeline. */
export interface Marker {
  readonly step: number;
  readonly kind: 'entailed' | 'disentailed' | 'move' | 'solution' | 'fail' | 'search';
}

/** Keeps the steps that concern the constraint and the variable, where given. */
export interface StepFilter {
  readonly constraint: number | null;
  readonly variable: number | null;
}

export const GRANULARITIES = ['event', 'propagator', 'fixpoint', 'node'] as const;
export type Granularity = (typeof GRANULARITIES)[number];
