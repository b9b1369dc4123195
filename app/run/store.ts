import { create } from 'zustand';
import type {
  CompileDiagnostic,
  Diagnostic,
  Folding,
  Frame,
  Granularity,
  ModelView,
  Move,
  PlaceMatch,
  StepFilter,
  TraceSummary,
  UnfitMove,
} from '../../solver-worker/api.ts';
import type { ShownPlace } from '../workspace/store.ts';
import { type Flags, flagsOf, INITIAL_STATE } from './machine.ts';

export interface RunState extends Flags {
  /** The last good run: both are null until there is one, and always change together. */
  readonly model: ModelView | null;
  readonly frame: Frame | null;
  /** The frame's, as a link would name it. */
  readonly place: ShownPlace;
  /** How near this run opened to the place that was asked for, if one was. */
  readonly placeMatch: PlaceMatch | null;
  readonly trace: TraceSummary;
  /** The furthest step visited: the list of steps ends there, and the search tree is drawn as it stood. */
  readonly furthest: number;
  /** The moves of that run. The workspace's may be ahead of them. */
  readonly moves: readonly Move[];
  /** Those of them that were passed over. */
  readonly unfitMoves: readonly UnfitMove[];
  /** The error in which the trace ends, if it does. */
  readonly failure: Diagnostic | null;
  /** Where the trace was cut short, because a worker was lost beyond it. */
  readonly stepLimit: number | null;
  /** While the run is replayed to move the trace's window: how far that has got, from 0 to 1. */
  readonly replayed: number | null;
  /** Where the timeline ends: at the trace's last step, or at the one that it is about to have. */
  readonly span: number;
  /** Changes whenever steps may mean something else: a new model, setting or move. */
  readonly runId: number;
  /** The latest that compiled, even if the engine then refused it. */
  readonly flatZinc: string;
  readonly diagnostics: readonly CompileDiagnostic[];

  /** In steps a second. */
  readonly speed: number;
  readonly granularity: Granularity;
  readonly filter: StepFilter;
  readonly folding: Folding;
  /** The constraint whose picture is wanted even in a model with very many. */
  readonly focus: number | null;
}

export const NO_FILTER: StepFilter = { constraint: null, variable: null };
export const ALL_FOLDED: Folding = { unfolded: [] };

/** Whether some steps may be hidden in a folded call. */
export function isFolding({ model, folding }: RunState): boolean {
  return folding.unfolded.length < (model?.calls.length ?? 0);
}

export function isFiltering({ constraint, variable }: StepFilter): boolean {
  return constraint !== null || variable !== null;
}

export function isAtEnd({ frame, trace }: RunState): boolean {
  return trace.end !== null && frame?.step === trace.length;
}

/** The place to save. An outdated run's would mean nothing, so it is then where the next will open. */
export function placeToKeep({ current, place }: RunState, moves: readonly Move[]): ShownPlace {
  if (current) return place;
  return moves.length > 0 ? 'after-moves' : null;
}

export const NO_RUN = {
  model: null,
  frame: null,
  place: null,
  placeMatch: null,
  trace: {
    first: 0,
    length: 0,
    end: null,
    solutions: 0,
    earlierSolutions: 0,
    nodes: 0,
    failures: 0,
  },
  furthest: 0,
  moves: [],
  unfitMoves: [],
  failure: null,
  stepLimit: null,
  replayed: null,
  span: 0,
} as const satisfies Partial<RunState>;

/** What the views draw. It follows the workspace, and changes through `actions.ts`. */
export const useRun = create<RunState>(() => ({
  ...NO_RUN,
  runId: 0,
  flatZinc: '',
  diagnostics: [],
  ...flagsOf(INITIAL_STATE),
  speed: 2,
  granularity: 'event',
  filter: NO_FILTER,
  folding: ALL_FOLDED,
  focus: null,
}));

/** A part of the frame on screen. Each view asks for its own, so a step renders only what it changes. */
export function useFrame<T>(select: (frame: Frame) => T): T {
  return useRun(({ frame }) => {
    if (frame === null) throw new Error('No run is on screen.');
    return select(frame);
  });
}

/** The run, one frame late. Views that only echo a step follow this, so as not to hold up the stage. */
export const usePaintedRun = create<RunState>((set) => {
  let isBehind = false;
  const catchUp = (): void => {
    isBehind = false;
    set(useRun.getState());
  };
  useRun.subscribe((now, before) => {
    // With another model or another text, the step shown so far means nothing.
    if (now.model !== before.model || now.compiling !== before.compiling) return catchUp();
    if (isBehind) return;
    if (now.frame === before.frame) return catchUp();
    isBehind = true;
    requestAnimationFrame(() => requestAnimationFrame(catchUp));
  });
  return useRun.getState();
});
