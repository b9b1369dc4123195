import { create } from 'zustand';
import type { LateStretch, Question, Range, Var } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';

export interface DebuggerState {
  /** What the Why tab explains, and the step at which it was asked. */
  readonly question: (Question & { readonly at: number }) | null;
  /** The globals whose ground truth is shown, by constraint. */
  readonly truthShown: ReadonlySet<number>;
  /** At this step, the values that those globals keep although they have no support. */
  readonly unsupported: ReadonlyMap<Var, readonly Range[]>;
  /** Where the truth of those globals was known and their checks had not yet seen it. */
  readonly lateStretches: readonly LateStretch[];
}

export const useDebugger = create<DebuggerState>(() => ({
  question: null,
  truthShown: new Set(),
  unsupported: new Map(),
  lateStretches: [],
}));

export function askWhy(question: Question): void {
  useDebugger.setState({ question: { ...question, at: useRun.getState().frame?.step ?? 0 } });
}

useRun.subscribe((now, before) => {
  if (now.runId !== before.runId) useDebugger.setState({ question: null });
  if (now.model !== before.model) useDebugger.setState(useDebugger.getInitialState());
});
