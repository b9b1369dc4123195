import type { Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';
import type { Actor, Atom } from '../trace/events.ts';
import type { Step } from '../trace/frame.ts';

export type Question =
  /** Why is this value gone? */
  | { readonly about: 'value'; readonly variable: Var; readonly value: number }
  /** Why is this domain, or this B, as it is? */
  | { readonly about: 'variable'; readonly variable: Var }
  | { readonly about: 'step'; readonly step: number };

/** From step `from` the truth was known, and no verdict came before step `to`. */
export interface LateStretch {
  readonly constraint: number;
  readonly from: number;
  readonly to: number;
  readonly truth: 'entailed' | 'disentailed';
}

/** Some steps, the latest last, and how many earlier ones were left out. */
export interface StepSample {
  readonly steps: readonly Step[];
  readonly omitted: number;
}

/** The steps that a step rests on directly. */
export interface Grounds extends StepSample {
  /** By step, the atoms of the reason that it made true. */
  readonly atoms: ReadonlyMap<number, readonly Atom[]>;
}

/** The moves, search decisions and earlier solutions that a step comes from in the end. */
export interface Origins extends StepSample {
  /** The nogoods on the way, the latest first. Each may rest on the moves and on earlier solutions. */
  readonly nogoods: readonly number[];
  /** False if time ran out before the whole chain of causes was followed. */
  readonly complete: boolean;
}

/** Values by variable, in the order of the constraint's scope, each variable once. */
export type Assignment = ReadonlyMap<Var, number>;

export interface GroundTruth {
  /** `unknown`: the budget ran out. */
  readonly truth: 'entailed' | 'disentailed' | 'open' | 'unknown';
  readonly satisfying: Assignment | null;
  readonly violating: Assignment | null;
}

export interface Unsupported {
  readonly values: ReadonlyMap<Var, readonly Range[]>;
  /** False if the budget ran out before every value was looked at. */
  readonly complete: boolean;
}

export interface ConstraintCounts {
  readonly constraint: number;
  readonly wakeUps: number;
  readonly checks: number;
  readonly checksSaved: number;
  readonly prunings: number;
}

export interface Activity {
  /** The head of the propagation queue, next to run first. */
  readonly queue: readonly Actor[];
  readonly queueLength: number;
  /** The busiest constraints. */
  readonly counts: readonly ConstraintCounts[];
}
