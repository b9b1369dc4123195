/** What is known of a Solve, and how each report of the worker adds to it. */
import {
  type Diagnostic,
  type SolutionPoint,
  type ModelView,
  type Run,
  type SearchPoint,
  type Seek,
  type SolveReport,
  type UnfitMove,
} from '../../solver-worker/api.ts';

/** The samples are thinned out to at most half of this whenever they reach it. */
export const MAX_SAMPLES = 600;

export interface Results {
  /** Counts the Solves. */
  readonly id: number;
  readonly run: Run;
  /** The workspace has moved on, so that no place of this search exists in the stepper. */
  readonly isOutdated: boolean;
  readonly state: 'compiling' | 'stopped' | SolveReport['state'];
  /** Null until the model is posted. */
  readonly goal: ModelView['goal'] | null;
  /** Null until the search has begun. */
  readonly now: SearchPoint | null;
  readonly failures: number;
  readonly restarts: number;
  readonly nogoods: number;
  readonly backjumps: number;
  /** The first ones, and the latest. */
  readonly solutions: readonly SolutionPoint[];
  /** How many of them are the first ones. */
  readonly listed: number;
  readonly samples: readonly SearchPoint[];
  readonly unfitMoves: readonly UnfitMove[];
  readonly diagnostics: readonly Diagnostic[];
}

export function noResults(id: number, run: Run): Results {
  return {
    id,
    run,
    isOutdated: false,
    state: 'compiling',
    goal: null,
    now: null,
    failures: 0,
    restarts: 0,
    nogoods: 0,
    backjumps: 0,
    solutions: [],
    listed: 0,
    samples: [],
    unfitMoves: [],
    diagnostics: [],
  };
}

export function isRunning({ state }: Results): boolean {
  return state === 'compiling' || state === 'searching';
}

export function withReport(before: Results, report: SolveReport): Results {
  const { state, now, failures, restarts, nogoods, backjumps, unfitMoves, listed, latest } = report;
  const found = latest === null ? listed : [...listed, latest];
  const samples = [...before.samples, ...report.samples];
  return {
    ...before,
    state,
    now,
    failures,
    restarts,
    nogoods,
    backjumps,
    unfitMoves,
    solutions:
      found.length === 0
        ? before.solutions
        : [...before.solutions.slice(0, before.listed), ...found],
    listed: before.listed + listed.length,
    samples: samples.length < MAX_SAMPLES ? samples : thinned(samples, now.time),
  };
}

/** The first sample of each equal share of the time. A later share is made of whole earlier ones. */
function thinned(samples: readonly SearchPoint[], duration: number): SearchPoint[] {
  const share = 2 ** Math.ceil(Math.log2(duration / (MAX_SAMPLES / 2)));
  const shareOf = ({ time }: SearchPoint): number => Math.floor(time / share);
  return samples.filter((sample, i) => i === 0 || shareOf(sample) !== shareOf(samples[i - 1]));
}

export function isSolution(point: SearchPoint): point is SolutionPoint {
  return 'assignment' in point;
}

/** Every point that is known, in the search's order. */
export function pointsOf({ solutions, samples, now }: Results): SearchPoint[] {
  const points = [...solutions, ...samples, ...(now === null ? [] : [now])];
  points.sort((a, b) => a.node - b.node || a.solutions - b.solutions);
  return points.filter(
    ({ node, solutions: found }, i) =>
      node !== points[i - 1]?.node || found !== points[i - 1].solutions,
  );
}

export function seekOf(point: SearchPoint): Seek {
  const { node, solutions, waypoint } = point;
  if (isSolution(point)) return { kind: 'solution', number: solutions, waypoint };
  // No decision opens the root.
  return node === 1 ? { kind: 'jump', step: 0 } : { kind: 'node', number: node, waypoint };
}
