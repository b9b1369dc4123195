import type { Goal, Granularity, Leg, Scan, StepFilter } from '../../solver-worker/api.ts';
import { dismissNotice, showNotice } from '../ui/notices.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { cancelCompile } from './follow-workspace.ts';
import { type LiveRun, liveRun } from './live-run.ts';
import { sweep } from './moves.ts';
import { GRACE } from './open-run.ts';
import { isFiltering, useRun } from './store.ts';
import { interrupt, schedule, sleep } from './tasks.ts';

export { makeMove, undoMove } from './moves.ts';

/** Faster play takes several steps a frame. */
const MAX_FRAME_RATE = 30;

/** In milliseconds: time for a step to be painted before the next is fetched. */
const PAINT_TIME = 25;

/** Counts commands, so that a jump can tell when the very next one is another jump. */
let commands = 0;
const jumps = new Set<number>();

export function stepForward(): void {
  takeStep(1);
}

export function stepBack(): void {
  takeStep(-1);
}

/** While the timeline is dragged, the jumps that the worker has no time for are skipped. */
export function goTo(step: number): void {
  const command = navigate(async (run, interrupted) => {
    jumps.delete(command);
    if (jumps.has(command + 1)) return;
    await run.travel({ kind: 'jump', step: Math.max(0, Math.round(step)) }, interrupted);
  });
  jumps.add(command);
}

export function sweepTo(step: number): void {
  navigate((run, interrupted) => sweep(run, step, interrupted));
}

export function goToEnd(): void {
  goTo(Infinity);
}

export function nextVerdict(): void {
  seek(1, 'verdict', 'No check gives a verdict after this step.');
}

export function previousVerdict(): void {
  seek(-1, 'verdict', 'No check gives a verdict before this step.');
}

export function runToSolution(): void {
  seek(1, 'solution', null);
}

/** Runs until a breakpoint, or to that end of the trace. */
export function continueRun(direction: 1 | -1): void {
  seek(direction, 'nothing', null);
}

/** At the end of the trace it starts again from the beginning. */
export function play(): void {
  navigate(async (run, interrupted) => {
    if (isAtEnd()) await run.travel({ kind: 'jump', step: 0 }, interrupted);
    while (!interrupted.aborted) {
      const started = performance.now();
      const { speed } = useRun.getState();
      const times = Math.ceil(speed / MAX_FRAME_RATE);
      const { breakpoints } = useWorkspace.getState();
      const leg = await run.travel({ ...scan(run, 1, stride()), times, breakpoints }, interrupted);
      if (leg.outcome !== 'arrived' || isAtEnd()) break;
      await run.lookAhead(interrupted);
      await sleep((1000 * times) / speed - (performance.now() - started), interrupted);
    }
    if (!interrupted.aborted) useRun.setState({ playing: false });
  });
  useRun.setState({ playing: true });
}

export function pause(): void {
  interrupt();
}

export function togglePlay(): void {
  if (useRun.getState().playing) pause();
  else play();
}

/** Ends a compile, or a long run where it has got to. A worker caught in a propagator is replaced. */
export function stop(): void {
  cancelCompile();
  interrupt();
  liveRun()?.connection.expectAnswer(GRACE);
}

export function setSpeed(speed: number): void {
  useRun.setState({ speed });
}

export function setGranularity(granularity: Granularity): void {
  useRun.setState({ granularity });
}

export function setFilter(change: Partial<StepFilter>): void {
  useRun.setState(({ filter }) => ({ filter: { ...filter, ...change } }));
}

export function setFocus(focus: number | null): void {
  const { model, frame, playing, running } = useRun.getState();
  useRun.setState({ focus });
  const global = focus === null ? null : model?.constraints[focus].global;
  const lacksPicture = typeof global === 'number' && frame?.globals[global].picture === null;
  if (!lacksPicture || playing || running) return;
  navigate((run, interrupted) => run.travel({ kind: 'jump', step: run.step }, interrupted));
}

/** One step is usually followed by another in the same direction. */
function takeStep(direction: 1 | -1): void {
  navigate(async (run, interrupted) => {
    await run.travel(scan(run, direction, stride()), interrupted);
    await sleep(PAINT_TIME, interrupted);
    await run.lookAhead(interrupted);
    const { granularity, filter } = useRun.getState();
    const isShort = granularity === 'event' && !isFiltering(filter) && run.step + 1 < run.length;
    if (isShort && !interrupted.aborted) await run.anticipate(scan(run, direction, stride()));
  });
}

/** Returns the command's number. */
function navigate(go: (run: LiveRun, interrupted: AbortSignal) => Promise<unknown>): number {
  schedule(async (interrupted) => {
    const run = liveRun();
    if (run === null) return;
    dismissNotice('navigation');
    await go(run, interrupted);
    await run.lookAhead(interrupted);
  });
  return ++commands;
}

/** @param ifNone Said, with the cursor left where it was, when there is no such step. */
function seek(direction: 1 | -1, at: Exclude<Goal['at'], 'stride'>, ifNone: string | null): void {
  navigate(async (run, interrupted) => {
    const { breakpoints } = useWorkspace.getState();
    const fallback = ifNone === null ? null : run.step;
    const journey = { ...scan(run, direction, { at }), breakpoints, fallback };
    const isHopeless = at === 'verdict' && run.model.globals.length === 0;
    const leg: Leg | null = isHopeless ? null : await run.travel(journey, interrupted);
    if (ifNone !== null && (leg === null || leg.outcome === 'edge')) {
      showNotice({ topic: 'navigation', tone: 'info', text: ifNone });
    }
  });
}

function scan(run: LiveRun, direction: 1 | -1, goal: Goal): Scan {
  const from = run.step;
  return { kind: 'scan', from, direction, goal, times: 1, breakpoints: [], fallback: null };
}

function stride(): Goal {
  const { granularity, filter } = useRun.getState();
  return { at: 'stride', granularity, filter };
}

function isAtEnd(): boolean {
  const { frame, trace } = useRun.getState();
  return trace.end !== null && frame?.step === trace.length;
}
