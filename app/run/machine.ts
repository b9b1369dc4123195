/** The run's states, and every transition between them. It is pure: `controller.ts` does the work. */
import type {
  Compilation,
  CompileDiagnostic,
  Move,
  Program,
  Seek,
} from '../../solver-worker/api.ts';
import type { Loss } from './connection.ts';

/** How long typing must pause before a compile starts, in milliseconds. */
export const DEBOUNCE = 200;
/** So many in a row, without getting back to the step on screen, and the worker is given up. */
const MAX_RESTARTS = 2;

export interface Compiled {
  readonly program: Program;
  readonly warnings: readonly CompileDiagnostic[];
}

/** How far the workspace has got on its way to the screen, where the last good run stays meanwhile. */
export type Load =
  | { readonly phase: 'idle' }
  | { readonly phase: 'compiling'; readonly afterFailure: boolean }
  /** The worker posts the program, and seeks its first frame. */
  | { readonly phase: 'opening'; readonly afterFailure: boolean; readonly compiled: Compiled }
  /** The program is on screen, and the latest moves are not yet. */
  | { readonly phase: 'replaying'; readonly compiled: Compiled }
  | { readonly phase: 'ready'; readonly compiled: Compiled }
  /** Broken, refused, stopped or without a worker. A program may yet open under other settings. */
  | { readonly phase: 'failed'; readonly compiled: Compiled | null };

/** What the cursor does. `seeking` is a seek long enough to show its progress and offer Stop. */
export type Motion = 'still' | 'seeking' | 'playing' | 'playing-and-seeking';

export interface State {
  readonly load: Load;
  readonly motion: Motion;
  /** Counts compiles and openings, so that the answer to an outdated one is known by its number. */
  readonly attempt: number;
  /** Where the next run opens, if that was asked for. It is kept until that run is on screen. */
  readonly start: Seek | null;
  /** Whether the open document has had a run on screen. Until then the frame is another's. */
  readonly isDocumentShown: boolean;
  readonly diagnostics: readonly CompileDiagnostic[];
  readonly restarts: number;
  /** How long the trace was when this run last lost its worker. */
  readonly lostAt: number | null;
}

export type Event =
  // From the workspace.
  | { readonly type: 'document-opened'; readonly start: Seek }
  | { readonly type: 'edited' }
  | { readonly type: 'compile-requested' }
  | { readonly type: 'engine-settings-changed' }
  | {
      readonly type: 'moves-changed';
      readonly moves: readonly Move[];
      readonly hasNewMove: boolean;
    }
  // From the user.
  | { readonly type: 'start-requested'; readonly start: Seek }
  | { readonly type: 'navigated'; readonly plays: boolean }
  | { readonly type: 'paused' | 'stopped' }
  // From the work under way.
  | { readonly type: 'compiled'; readonly attempt: number; readonly compilation: Compilation }
  | { readonly type: 'opened' | 'kept-waiting' | 'came-to-rest' | 'recovered' }
  | { readonly type: 'failed'; readonly attempt: number; readonly refusal?: CompileDiagnostic }
  | Shown
  | Lost
  | { readonly type: 'restart-failed'; readonly attempt: number; readonly loss: Loss };

interface Shown {
  readonly type: 'shown';
  readonly attempt: number;
  readonly hasLatestMoves: boolean;
  readonly isSeeking: boolean;
  /** Null if the run has nothing new to say. */
  readonly diagnostics: readonly CompileDiagnostic[] | null;
}

interface Lost {
  readonly type: 'worker-lost';
  readonly attempt: number;
  readonly loss: Loss;
  /** How long the trace was. */
  readonly length: number;
}

/** `open`, `replay` and `restart` interrupt whatever plays or seeks, and take their turn after it. */
export type Effect =
  | { readonly do: 'compile'; readonly delay: number }
  | { readonly do: 'open'; readonly compiled: Compiled; readonly start: Seek | null }
  | { readonly do: 'replay'; readonly moves: readonly Move[]; readonly hasNewMove: boolean }
  | { readonly do: 'restart'; readonly loss: Loss; readonly stepLimit: number | null }
  | { readonly do: 'give-up'; readonly loss: Loss }
  | { readonly do: 'cancel-compile' | 'interrupt' | 'hurry-worker' | 'halt-worker' | 'clear' };

export type Transition = readonly [State, ...Effect[]];

export const INITIAL_STATE: State = {
  load: { phase: 'idle' },
  motion: 'still',
  attempt: 0,
  start: null,
  isDocumentShown: false,
  diagnostics: [],
  restarts: 0,
  lostAt: null,
};

const INTERRUPT: Effect = { do: 'interrupt' };
const HALT: Effect = { do: 'halt-worker' };
const HURRY: Effect = { do: 'hurry-worker' };

export function transition(state: State, event: Event): Transition {
  const { load } = state;
  switch (event.type) {
    case 'document-opened': {
      const next: State = { ...state, motion: 'still', start: event.start, isDocumentShown: false };
      return [...compile(next, 0), INTERRUPT];
    }
    case 'edited':
      return compile({ ...state, start: null }, DEBOUNCE);
    case 'compile-requested':
      return compile(state, 0);
    case 'engine-settings-changed': {
      const compiled = compiledOf(load);
      return compiled === null ? [state] : open(state, compiled);
    }
    case 'moves-changed': {
      const next: Load = load.phase === 'ready' ? { ...load, phase: 'replaying' } : load;
      const { moves, hasNewMove } = event;
      return [
        { ...state, load: next, motion: 'still' },
        { do: 'replay', moves, hasNewMove },
      ];
    }

    case 'start-requested':
      return [{ ...state, start: event.start }];
    case 'navigated':
      return [{ ...state, motion: event.plays ? 'playing' : 'still' }];
    case 'paused':
      return [{ ...state, motion: 'still' }, INTERRUPT];
    case 'stopped': {
      const still: State = { ...state, motion: 'still' };
      if (!isLoading(load)) return [still, INTERRUPT, HALT];
      return [...fail(still, null, []), { do: 'cancel-compile' }, INTERRUPT, HALT];
    }

    case 'compiled': {
      if (!awaits(state, event.attempt)) return [state];
      const { program, diagnostics: warnings } = event.compilation;
      return program === null ? fail(state, null, warnings) : open(state, { program, warnings });
    }
    case 'opened':
      return [{ ...state, restarts: 0, lostAt: null }];
    case 'failed': {
      if (!awaits(state, event.attempt)) return [state];
      const compiled = compiledOf(load);
      const diagnostics = event.refusal && [event.refusal, ...(compiled?.warnings ?? [])];
      return fail(state, compiled, diagnostics);
    }
    case 'shown':
      return [show(state, event)];
    case 'kept-waiting':
      return [{ ...state, motion: withSeeking(state.motion, true) }];
    case 'came-to-rest':
      return [{ ...state, motion: 'still' }];

    case 'worker-lost':
      return restart(state, event);
    case 'restart-failed':
      return giveUp(state, event.attempt, event.loss);
    case 'recovered':
      return [{ ...state, restarts: 0 }];
  }
}

function compile(state: State, delay: number): Transition {
  const load: Load = { phase: 'compiling', afterFailure: isStale(state.load) };
  return [
    { ...state, load, attempt: state.attempt + 1 },
    { do: 'compile', delay },
  ];
}

function open(state: State, compiled: Compiled): Transition {
  const load: Load = { phase: 'opening', afterFailure: isStale(state.load), compiled };
  const next: State = { ...state, load, motion: 'still', attempt: state.attempt + 1 };
  return [next, HURRY, { do: 'open', compiled, start: state.start }];
}

/** The last good run stays on screen, unless it is another document's. */
function fail(
  state: State,
  compiled: Compiled | null,
  diagnostics = state.diagnostics,
): Transition {
  const next: State = { ...state, load: { phase: 'failed', compiled }, diagnostics };
  return state.isDocumentShown ? [next] : [next, { do: 'clear' }];
}

function show(state: State, event: Shown): State {
  const { load } = state;
  const motion = withSeeking(state.motion, event.isSeeking);
  const diagnostics = event.diagnostics ?? state.diagnostics;
  const isAwaited = load.phase === 'opening' || load.phase === 'replaying';
  if (!isAwaited || event.attempt !== state.attempt) {
    // Under a stale run, the diagnostics are those of the broken text.
    return isStale(load) ? { ...state, motion } : { ...state, motion, diagnostics };
  }
  return {
    ...state,
    load: { phase: event.hasLatestMoves ? 'ready' : 'replaying', compiled: load.compiled },
    motion,
    start: load.phase === 'opening' ? null : state.start,
    isDocumentShown: state.isDocumentShown || event.hasLatestMoves,
    diagnostics,
  };
}

/** If the loss is bound to recur, the new worker's trace stops short of it. */
function restart(state: State, { attempt, loss, length }: Lost): Transition {
  if (state.restarts >= MAX_RESTARTS) return giveUp(state, attempt, loss);
  if (loss === 'stopped') return [state, { do: 'restart', loss, stepLimit: null }];
  const wouldRecur = loss === 'stuck' || state.lostAt === length;
  return [
    { ...state, motion: 'still', restarts: state.restarts + 1, lostAt: length },
    { do: 'restart', loss, stepLimit: wouldRecur ? length : null },
  ];
}

/** A later attempt that is under way goes on: it will have a worker of its own. */
function giveUp(state: State, attempt: number, loss: Loss): Transition {
  const load: Load =
    isLoading(state.load) && attempt !== state.attempt
      ? { ...state.load, afterFailure: true }
      : { phase: 'failed', compiled: compiledOf(state.load) };
  return [
    { ...state, load, motion: 'still' },
    { do: 'give-up', loss },
  ];
}

/** Whether that compile or opening is still wanted. */
export function awaits(state: State, attempt: number): boolean {
  return isLoading(state.load) && state.attempt === attempt;
}

function isLoading(load: Load): load is Extract<Load, { phase: 'compiling' | 'opening' }> {
  return load.phase === 'compiling' || load.phase === 'opening';
}

function isStale(load: Load): boolean {
  return isLoading(load) ? load.afterFailure : load.phase === 'failed';
}

function compiledOf(load: Load): Compiled | null {
  return 'compiled' in load ? load.compiled : null;
}

function isPlaying(motion: Motion): boolean {
  return motion === 'playing' || motion === 'playing-and-seeking';
}

function withSeeking(motion: Motion, isSeeking: boolean): Motion {
  if (isPlaying(motion)) return isSeeking ? 'playing-and-seeking' : 'playing';
  return isSeeking ? 'seeking' : 'still';
}

/** What the views are told of the state. */
export interface Flags {
  /** The run on screen is that of the workspace's present files, settings and moves. */
  readonly current: boolean;
  /** From the keystroke or change of setting until the new run, or its error, is shown. */
  readonly compiling: boolean;
  /** The run on screen is not that of the text, which is broken. */
  readonly stale: boolean;
  /** A long seek is under way. `trace` shows its progress, and `stop` ends it. */
  readonly running: boolean;
  readonly playing: boolean;
}

export function flagsOf({ load, motion }: State): Flags {
  return {
    current: load.phase === 'ready',
    compiling: isLoading(load),
    stale: isStale(load),
    running: motion === 'seeking' || motion === 'playing-and-seeking',
    playing: isPlaying(motion),
  };
}
