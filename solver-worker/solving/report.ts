import type { Diagnostic } from '../diagnostic.ts';
import type { Outcome } from '../engine/observer.ts';
import type { Waypoint } from '../engine/search/waypoints.ts';
import type { UnfitMove } from '../session/execution.ts';

/** A moment of an untraced search, with all that the stepper needs to get there. */
export interface SearchPoint {
  /** In milliseconds of search. */
  readonly time: number;
  /** The newest node. The root is node 1. */
  readonly node: number;
  readonly solutions: number;
  /** That of the latest solution. */
  readonly objective: number | null;
  /** Absent once the search has been too deep to keep one with every point. */
  readonly waypoint?: Waypoint;
}

/** The moment of a solution, whose number is `solutions`. */
export interface SolutionPoint extends SearchPoint {
  /** As the compiler's `format` takes it. */
  readonly assignment: string;
}

/** How a slice of work left the search. Its lists hold only what is new since the slice before. */
export interface SolveReport {
  /** `enough`: it has the solutions that were asked for, and can go on. */
  readonly state: 'searching' | 'enough' | 'error' | Outcome;
  readonly now: SearchPoint;
  readonly failures: number;
  readonly restarts: number;
  readonly nogoods: number;
  readonly backjumps: number;
  /** The first solutions are all listed, until there are too many. */
  readonly listed: readonly SolutionPoint[];
  /** After that, only the latest of each slice. */
  readonly latest: SolutionPoint | null;
  /** Points on the way, ever further apart. */
  readonly samples: readonly SearchPoint[];
  readonly unfitMoves: readonly UnfitMove[];
  /** What went wrong, or what qualifies the outcome. */
  readonly diagnostic: Diagnostic | null;
}
