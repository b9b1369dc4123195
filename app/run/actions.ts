/** The page's one run, and all that the views may do to it. */
import {
  engineOf,
  type Granularity,
  learningOf,
  type Relation,
  type Seek,
  type Settings,
  type StepFilter,
  type Var,
} from '../../solver-worker/api.ts';
import { dismissNotice, showNotice } from '../ui/notices.tsx';
import { followShownStep, setMoves, setSettings, useWorkspace } from '../workspace/store.ts';
import { compileForStepping } from './compiler.ts';
import { type Ask, type Environment, RunController } from './controller.ts';
import { connect, useRunExtension } from './extension.ts';
import type { LiveRun } from './live-run.ts';
import { jump, play, refresh, runTo, seekTo, step, sweep } from './navigation.ts';
import { NO_FILTER, useRun } from './store.ts';
import { SYSTEM_CLOCK } from './tasks.ts';

let prepare: Environment['prepare'];

const controller = new RunController({
  workspace: useWorkspace,
  store: useRun,
  clock: SYSTEM_CLOCK,
  compile: compileForStepping,
  prepare: async (program) => prepare?.(program),
  extension: () => useRunExtension.getState().extension,
  connect,
  prefersStill: () => matchMedia('(prefers-reduced-motion: reduce)').matches,
  showNotice,
  dismissNotice,
});

/** Runs the workspace's model, and again whenever it or the extension changes. */
export function startRun(prepareViews?: Environment['prepare']): void {
  prepare = prepareViews;
  controller.start();
  followShownStep(() =>
    controller.state.isDocumentShown ? (useRun.getState().frame?.step ?? null) : null,
  );
  useRunExtension.subscribe((now, before) => {
    if (now.ready !== before.ready) recompile();
  });
}

export function liveRun(): LiveRun | null {
  return controller.live;
}

/** Puts a question to the worker about the run on screen. Null if that run is being replaced. */
export function askSolver<T>(ask: Ask<T>): Promise<T | null> {
  return controller.ask(ask);
}

export function recompile(): void {
  controller.send({ type: 'compile-requested' });
}

/** Makes the next run open there, as a link does. Follow it with the change that opens a run. */
export function requestStart(start: Seek): void {
  controller.send({ type: 'start-requested', start });
}

/** Goes to a place in the workspace's run with that engine and learning, which become the settings. */
export function openWith(wanted: Settings, place: Seek): void {
  const { settings } = useWorkspace.getState();
  const [engine, learning] = [engineOf(wanted), learningOf(wanted)];
  const isChosen = engineOf(settings) === engine && learningOf(settings) === learning;
  if (isChosen && useRun.getState().current) return controller.navigate(seekTo(place));
  requestStart(place);
  if (isChosen) recompile();
  else setSettings({ engine, learning });
}

export function stepForward(): void {
  controller.navigate(step(1));
}

export function stepBack(): void {
  controller.navigate(step(-1));
}

/** While the timeline is dragged, the jumps that the worker has no time for are skipped. */
export function goTo(target: number): void {
  controller.navigate(jump(target));
}

export function goToEnd(): void {
  goTo(Infinity);
}

export function sweepTo(target: number): void {
  controller.navigate(sweep(target));
}

export function nextVerdict(): void {
  controller.navigate(runTo('verdict', 1, 'No check gives a verdict after this step.'));
}

export function previousVerdict(): void {
  controller.navigate(runTo('verdict', -1, 'No check gives a verdict before this step.'));
}

export function nextConflict(): void {
  controller.navigate(runTo('learn', 1, 'No nogood is learnt after this step.'));
}

/** Goes to where that nogood is learnt. */
export function goToConflict(number: number): void {
  controller.navigate(seekTo({ kind: 'nogood', number }));
}

export function runToSolution(): void {
  controller.navigate(runTo('solution', 1));
}

/** Runs until a breakpoint, or to that end of the trace. */
export function continueRun(direction: 1 | -1): void {
  controller.navigate(runTo('nothing', direction));
}

export function pause(): void {
  controller.send({ type: 'paused' });
}

export function togglePlay(): void {
  if (useRun.getState().playing) pause();
  else controller.navigate(play());
}

/** Ends a compile, or a long seek where it has got to. A worker caught in a propagator is replaced. */
export function stop(): void {
  controller.send({ type: 'stopped' });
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

/** Shows the inner steps and variables of these calls, and folds the others. */
export function setUnfolded(unfolded: readonly number[]): void {
  // What the filter names may be hidden, or be another thing, afterwards.
  useRun.setState({ folding: { unfolded }, filter: NO_FILTER });
}

export function setFocus(focus: number | null): void {
  const { model, frame, playing, running } = useRun.getState();
  useRun.setState({ focus });
  const global = focus === null ? null : model?.constraints[focus].global;
  const lacksPicture = typeof global === 'number' && frame?.globals[global].picture === null;
  if (lacksPicture && !playing && !running) controller.navigate(refresh());
}

/** Keeps the moves and search decisions that led to this step, and drops the later moves. */
export function makeMove(x: Var, relation: Relation, value: number): void {
  const { model, frame } = useRun.getState();
  if (model === null || frame === null) return;
  if (frame.failed) {
    const text = 'This branch has already failed. Step back to before the failure to make a move.';
    return showNotice({ topic: 'navigation', tone: 'info', text });
  }
  const { moves } = useWorkspace.getState();
  const move = { variable: model.variables[x].name, relation, value };
  // The last move may not have reached the screen yet.
  if (moves !== liveRun()?.request.moves || !liveRun()?.isOnScreen)
    return setMoves([...moves, move]);
  const kept = moves.slice(0, frame.movesMade);
  if (frame.path.length === 0) return setMoves([...kept, move]);
  void askSolver((solver) => solver.adoptDecisions(frame.step)).then((adopted) => {
    if (adopted !== null) setMoves([...kept, ...adopted, move]);
  });
}

/** Takes back the last move, with the search decisions that it adopted. */
export function undoMove(): void {
  const { moves } = useWorkspace.getState();
  if (moves.length === 0) return;
  setMoves(moves.slice(0, moves.slice(0, -1).findLastIndex(({ adopted }) => !adopted) + 1));
}
