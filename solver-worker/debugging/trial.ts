import type { Move } from '../run.ts';
import type { UnfitMove } from '../session/execution.ts';
import { MAX_TRIAL_STEPS } from '../session/limits.ts';
import type { Session } from '../session/session.ts';
import type { StepEvent } from '../trace/events.ts';
import type { Frame } from '../trace/frame.ts';
import { PlaceFinder } from './places/place-finder.ts';
import type { PlaceMatch, RunPlace } from './places/place.ts';

/** In milliseconds: less than the page waits for a worker that runs workbench code. */
const TIME_LIMIT = 4000;

/** The `nth` step of a type, counting only those with that cause if `by` is given. */
export interface Occurrence {
  readonly event: StepEvent['type'];
  readonly by?: string;
  readonly nth: number;
}

/** The fixpoint or failure after the moves, a place, or whichever of some steps comes first. */
export type TrialGoal = 'settled' | { readonly place: RunPlace } | readonly Occurrence[];

export interface Trial {
  /** At the goal or, if the run has no such step, at its last. */
  readonly frame: Frame;
  readonly match: PlaceMatch;
  /** Up to that step. Only a goal of occurrences counts them. */
  readonly failures: number;
  readonly unfitMoves: readonly UnfitMove[];
}

type Arrival = Pick<Trial, 'match'> & { readonly step: number; readonly failures?: number };

function causeOf(event: StepEvent): string | null {
  if (event.type === 'backtrack') return event.restart ? 'restart' : null;
  return 'cause' in event ? event.cause.by : null;
}

function firstOf(
  session: Session,
  wanted: readonly Occurrence[],
  deadline: number,
): Arrival | null {
  const left = wanted.map(({ nth }) => nth);
  let failures = 0;
  for (let step = 1; step <= MAX_TRIAL_STEPS; step++) {
    session.produce(step, deadline);
    const { trace } = session;
    if (step > trace.length)
      return session.summary.end === 'done'
        ? { step: step - 1, match: 'no-event', failures }
        : null;
    const type = trace.steps.type(step);
    if (type === 'fail') failures++;
    for (const [i, { event, by }] of wanted.entries()) {
      const isAlike =
        event === type && (by === undefined || causeOf(trace.step(step).event) === by);
      if (isAlike && --left[i] === 0) return { step, match: 'exact', failures };
    }
    if (performance.now() > deadline) return null;
  }
  return null;
}

function arrive(session: Session, goal: TrialGoal, deadline: number): Arrival | null {
  if (goal === 'settled') {
    session.settle(deadline);
    return session.searchStart === null ? null : { step: session.searchStart, match: 'exact' };
  }
  if ('place' in goal) return new PlaceFinder(session, goal.place).advance(deadline);
  return firstOf(session, goal, deadline);
}

/** Runs the same model under other moves, up to a goal. Null if that is too far off to tell. */
export function trial(open: Session, moves: readonly Move[], goal: TrialGoal): Trial | null {
  const session = open.withMoves(moves);
  const arrival = arrive(session, goal, performance.now() + TIME_LIMIT);
  if (arrival === null) return null;
  const { step, match, failures = 0 } = arrival;
  const { unfitMoves } = session.execution;
  return { frame: session.frameAt(step), match, failures, unfitMoves };
}
