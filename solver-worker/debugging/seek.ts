import { type Folding, Folds } from '../session/folds.ts';
import type { Session } from '../session/session.ts';
import type { Milestone } from '../session/survey.ts';
import type { Granularity, StepFilter } from '../trace/frame.ts';
import {
  type Breakpoint,
  breakpointStop,
  filterStop,
  granularityStop,
  shownStop,
  type Stop,
} from './stops.ts';
import type { PlaceFinder } from './places/place-finder.ts';
import { readerOf } from './places/place-reader.ts';
import type { RunPlace, PlaceMatch } from './places/place.ts';
import { stepsAsVersion1 } from './places/version-1.ts';
import { tools } from './tools.ts';

export type { Happening, Leg as PathLeg, Loss, RunPlace, PlaceMatch } from './places/place.ts';

/** Where a scan stops of its own accord. At `nothing`, only a breakpoint or the end stops it. */
export type Goal =
  | { readonly at: 'stride'; readonly granularity: Granularity; readonly filter: StepFilter }
  | { readonly at: 'verdict' | 'solution' | 'learn' | 'nothing' };

export interface Scan {
  readonly kind: 'scan';
  /** The last step already passed. */
  readonly from: number;
  readonly direction: 1 | -1;
  readonly goal: Goal;
  /** How many times the goal must be met. */
  readonly times: number;
  readonly breakpoints: readonly Breakpoint[];
  /** Where to be if nothing stops it; null for the edge of the trace. */
  readonly fallback: number | null;
  /** The steps that it hides are passed over. */
  readonly folding?: Folding;
}

/** A request to move in the trace. With `describes`, its result tells the place where it ends. */
export type Seek = { readonly describes?: boolean } & (
  | Scan
  | Destination
  /** To that place, or to the nearest before it. */
  | { readonly kind: 'place'; readonly place: RunPlace }
  /** To the step that had this number in version 1, or else to where the moves end. */
  | { readonly kind: 'version-1-step'; readonly step: number }
);

type Destination =
  | { readonly kind: 'jump'; readonly step: number }
  /** To the decision that opens a search node, to a solution, or to where a nogood is learnt. */
  | (Milestone & { readonly kind: 'node' | 'solution' | 'nogood' })
  /** To the last move, or to the fixpoint or failure that follows it. */
  | { readonly kind: 'last-move' | 'settle' }
  /** As `settle`, unless the moves do not fit: the model is then another, and starts at step 0. */
  | { readonly kind: 'resume' };

export type SeekResult = SeekNotes &
  /** Time ran out at `step`, and `rest` goes on from there. */
  (
    | { readonly outcome: 'under-way'; readonly step: number; readonly rest: Seek }
    | { readonly outcome: 'breakpoint'; readonly step: number; readonly breakpoint: Breakpoint }
    /** `edge`: the trace's first or last step came before the goal. */
    | { readonly outcome: 'arrived' | 'edge'; readonly step: number }
  );

interface SeekNotes {
  /** At the end of a seek that `describes`. Null at step 0. */
  readonly place?: RunPlace | null;
  /** At the end of a seek for a place, or for a step of version 1. */
  readonly match?: PlaceMatch;
  /** From 0 to 1, while the run is replayed in search of a place. */
  readonly progress?: number;
}

const STEPS_PER_CLOCK_LOOK = 256;

/** A scan backwards moves the window by so many steps at a time. */
const REWIND = 250_000;

/**
 * Goes as far as it can before the deadline, producing the trace on the way.
 * @param cursor Where to stay if a replay is given up.
 */
export function seek(
  session: Session,
  request: Seek,
  deadline: number,
  cursor: number = 0,
): SeekResult {
  const result = pursue(session, request, deadline, cursor);
  if (!request.describes || result.outcome === 'under-way') return result;
  return { ...result, place: readerOf(session).placeAt(result.step) };
}

function pursue(session: Session, request: Seek, deadline: number, cursor: number): SeekResult {
  if (request.kind === 'scan') return scan(session, request, deadline);
  if (request.kind === 'place') return findPlace(session, request.place, deadline, cursor);
  if (request.kind !== 'version-1-step') return goTo(session, request, deadline, cursor);

  const isSame = stepsAsVersion1(session);
  const hasMoves = session.execution.spec.moves.length > 0;
  const jump: Destination = { kind: 'jump', step: isSame ? request.step : 0 };
  const result = goTo(session, isSame || !hasMoves ? jump : { kind: 'settle' }, deadline, cursor);
  if (result.outcome === 'under-way') return { ...result, rest: request };
  return { ...result, match: isSame ? 'exact' : 'renumbered' };
}

/** The search for a place that each session is in the middle of. */
const finders = new WeakMap<Session, { readonly key: string; readonly finder: PlaceFinder }>();

function findPlace(
  session: Session,
  place: RunPlace,
  deadline: number,
  cursor: number,
): SeekResult {
  const key = JSON.stringify(place);
  const begun = finders.get(session);
  const finder = begun?.key === key ? begun.finder : new tools.PlaceFinder(session, place);
  finders.delete(session);
  const found = finder.advance(deadline);
  if (found !== null) return { outcome: 'arrived', ...found };
  finders.set(session, { key, finder });
  const { trace } = session;
  const step = trace.isInWindow(cursor) ? cursor : trace.length;
  const progress = finder.progress ?? undefined;
  return { outcome: 'under-way', step, rest: { kind: 'place', place }, progress };
}

function goTo(
  session: Session,
  request: Destination,
  deadline: number,
  cursor: number,
): SeekResult {
  const goal = milestoneOf(session, request, deadline);
  const step = goal && session.reach(goal, deadline);
  if (step !== null) {
    const isShort = request.kind === 'jump' && step < request.step;
    return { outcome: isShort ? 'edge' : 'arrived', step };
  }
  const stays = session.replayed !== null && session.trace.isInWindow(cursor);
  return { outcome: 'under-way', step: stays ? cursor : session.trace.length, rest: request };
}

/** Null if the deadline passes before it is known. */
function milestoneOf(session: Session, request: Destination, deadline: number): Milestone | null {
  if ('number' in request) return request;
  if (request.kind === 'jump') return { kind: 'step', number: request.step };
  const isUnfit = request.kind === 'resume' && session.execution.unfitMoves.length > 0;
  const settled = isUnfit ? 0 : session.settle(deadline);
  if (settled === null) return null;
  return { kind: 'step', number: request.kind === 'last-move' ? session.trace.lastMove : settled };
}

function scan(session: Session, request: Scan, deadline: number): SeekResult {
  const { direction, breakpoints, fallback } = request;
  let { times } = request;
  const pause = (from: number): SeekResult => ({
    outcome: 'under-way',
    step: Math.min(Math.max(from, session.trace.first), session.trace.length),
    rest: { ...request, from, times },
  });
  const stopAtEdge = (step: number): SeekResult => {
    const end = fallback ?? step;
    if (session.reach({ kind: 'step', number: end }, deadline) !== null)
      return { outcome: 'edge', step: end };
    // What is left is a scan that meets the edge at once.
    const rest: Scan = { ...request, from: 1, direction: -1, fallback: end };
    return { outcome: 'under-way', step: session.trace.length, rest };
  };

  const next = request.from + direction;
  if (next > 0 && next < session.trace.first) {
    const number = direction > 0 ? next : Math.max(next - REWIND, 0);
    if (session.reach({ kind: 'step', number }, deadline) === null) return pause(request.from);
  }
  const { trace, model } = session;
  const folds = Folds.of(model, request.folding);
  const meetsGoal = goalStop(session, request.goal, folds);
  const breakpointStops = breakpoints.map((breakpoint) =>
    breakpointStop(trace, model, breakpoint, folds, session.codeLog),
  );
  for (let step = next; step > 0; step += direction) {
    if (step >= trace.length) session.produce(step + 1, deadline);
    const isOutside = session.trace !== trace || step < trace.first;
    if (isOutside || (step >= trace.length && !session.hasEnded)) return pause(step - direction);
    if (step > trace.length) return stopAtEdge(trace.length);
    for (let i = 0; i < breakpoints.length; i++) {
      if (breakpointStops[i](step))
        return { outcome: 'breakpoint', step, breakpoint: breakpoints[i] };
    }
    if (meetsGoal(step) && --times === 0) return { outcome: 'arrived', step };
    if (step % STEPS_PER_CLOCK_LOOK === 0 && performance.now() > deadline) return pause(step);
  }
  return stopAtEdge(0);
}

function goalStop({ trace }: Session, goal: Goal, folds: Folds): Stop {
  const isShown = shownStop(trace, folds);
  if (goal.at !== 'stride') return (step) => trace.steps.type(step) === goal.at && isShown(step);
  const endsStride = granularityStop(trace, goal.granularity);
  const passesFilter = filterStop(trace, goal.filter, folds);
  // A filter keeps single events, so it has nothing to say about fixpoints and nodes.
  if (goal.granularity === 'fixpoint' || goal.granularity === 'node') return endsStride;
  if (goal.granularity === 'event') return passesFilter;
  const runPassesFilter: Stop = (last) => {
    let step = last;
    while (!passesFilter(step) && !trace.steps.opensRun(step)) step--;
    return passesFilter(step);
  };
  return (step) => endsStride(step) && runPassesFilter(step);
}
