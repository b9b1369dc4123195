import type { Session } from '../session/session.ts';
import type { Granularity, StepFilter } from '../trace/frame.ts';
import type { Breakpoint } from './breakpoint.ts';
import { breakpointStop, filterStop, granularityStop, type Stop } from './stops.ts';

/** Where a scan stops of its own accord. At `nothing`, only a breakpoint or the end stops it. */
export type Goal =
  | { readonly at: 'stride'; readonly granularity: Granularity; readonly filter: StepFilter }
  | { readonly at: 'verdict' | 'solution' | 'nothing' };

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
}

export type Seek =
  | Scan
  | { readonly kind: 'jump'; readonly step: number }
  /** To the last move, or to the fixpoint or failure that follows it. */
  | { readonly kind: 'last-move' | 'settle' }
  /** As `settle`, unless the moves do not fit: the model is then another, and starts at step 0. */
  | { readonly kind: 'resume' };

export type SeekResult =
  /** Time ran out at `step`, and `rest` goes on from there. */
  | { readonly outcome: 'under-way'; readonly step: number; readonly rest: Seek }
  | { readonly outcome: 'breakpoint'; readonly step: number; readonly breakpoint: Breakpoint }
  /** `edge`: the trace's first or last step came before the goal. */
  | { readonly outcome: 'arrived' | 'edge'; readonly step: number };

const STEPS_PER_CLOCK_LOOK = 256;

/** Goes as far as it can before the deadline, producing the trace on the way. */
export function seek(session: Session, request: Seek, deadline: number): SeekResult {
  const { trace } = session;
  if (request.kind === 'scan') return scan(session, request, deadline);
  if (request.kind === 'jump') {
    session.produce(request.step, deadline);
    if (request.step <= trace.length) return { outcome: 'arrived', step: request.step };
    if (session.hasEnded) return { outcome: 'edge', step: trace.length };
  } else if (request.kind === 'resume' && session.execution.unfitMoves.length > 0) {
    return { outcome: 'arrived', step: 0 };
  } else {
    const settled = session.settle(deadline);
    if (settled !== null) {
      return { outcome: 'arrived', step: request.kind === 'last-move' ? trace.lastMove : settled };
    }
  }
  return { outcome: 'under-way', step: trace.length, rest: request };
}

function scan(session: Session, request: Scan, deadline: number): SeekResult {
  const { trace, model } = session;
  const { direction, breakpoints, fallback } = request;
  const meetsGoal = goalStop(session, request.goal);
  const breakpointStops = breakpoints.map((breakpoint) => breakpointStop(trace, model, breakpoint));
  let { times } = request;
  const pause = (from: number): SeekResult => ({
    outcome: 'under-way',
    step: from,
    rest: { ...request, from, times },
  });

  for (let step = request.from + direction; step > 0; step += direction) {
    if (step >= trace.length) session.produce(step + 1, deadline);
    if (step >= trace.length && !session.hasEnded) return pause(step - direction);
    if (step > trace.length) return { outcome: 'edge', step: fallback ?? trace.length };
    for (let i = 0; i < breakpoints.length; i++) {
      if (breakpointStops[i](step))
        return { outcome: 'breakpoint', step, breakpoint: breakpoints[i] };
    }
    if (meetsGoal(step) && --times === 0) return { outcome: 'arrived', step };
    if (step % STEPS_PER_CLOCK_LOOK === 0 && performance.now() > deadline) return pause(step);
  }
  return { outcome: 'edge', step: fallback ?? 0 };
}

function goalStop({ trace }: Session, goal: Goal): Stop {
  if (goal.at !== 'stride') return (step) => trace.steps.type(step) === goal.at;
  const endsStride = granularityStop(trace, goal.granularity);
  const passesFilter = filterStop(trace, goal.filter);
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
