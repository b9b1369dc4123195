import { create } from 'zustand';
import type {
  Diagnostic,
  Frame,
  Granularity,
  ModelView,
  StepFilter,
  TraceSummary,
} from '../../solver-worker/api.ts';

export interface RunState {
  /** The last good run: both are null until there is one, and always change together. */
  readonly model: ModelView | null;
  readonly frame: Frame | null;
  readonly trace: TraceSummary;
  /** Changes whenever steps may mean something else: a new model, setting or move. */
  readonly runId: number;
  readonly flatZinc: string;
  readonly diagnostics: readonly Diagnostic[];

  readonly compiling: boolean;
  /** The run on screen is not that of the text, which is broken. */
  readonly stale: boolean;
  /** A long run is under way. `trace` shows its progress, and `stop` ends it. */
  readonly running: boolean;
  /** Things to tell the user: a restarted worker, the trace limit, a move that no longer fits. */
  readonly notices: readonly RunNotice[];

  readonly playing: boolean;
  /** In steps a second. */
  readonly speed: number;
  readonly granularity: Granularity;
  readonly filter: StepFilter;
  /** The constraint whose picture is wanted even in a model with very many. */
  readonly focus: number | null;
}

export interface RunNotice {
  /** There is at most one notice of each kind. */
  readonly kind: 'crashed' | 'limit' | 'moves' | 'navigation';
  readonly message: string;
}

export const NO_FILTER: StepFilter = { constraint: null, variable: null };

/** What the views draw. It follows the workspace, and changes through `actions.ts`. */
export const useRun = create<RunState>(() => ({
  model: null,
  frame: null,
  trace: { length: 0, end: null, solutions: 0, nodes: 0, failures: 0 },
  runId: 0,
  flatZinc: '',
  diagnostics: [],
  compiling: false,
  stale: false,
  running: false,
  notices: [],
  playing: false,
  speed: 2,
  granularity: 'event',
  filter: NO_FILTER,
  focus: null,
}));

export function notify(kind: RunNotice['kind'], message: string): void {
  useRun.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.kind !== kind), { kind, message }],
  }));
}

export function dismissNotice(kind: RunNotice['kind']): void {
  const { notices } = useRun.getState();
  if (!notices.some((notice) => notice.kind === kind)) return;
  useRun.setState({ notices: notices.filter((notice) => notice.kind !== kind) });
}
