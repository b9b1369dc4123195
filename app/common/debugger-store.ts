import { create } from 'zustand';
import type { LateStretch, Question, Range, Var } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';
import { openSideTab } from '../ui/layout.ts';
import { useExplaining } from './explaining.ts';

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
  useExplaining.setState({ isShown: false });
  openSideTab('why');
}

export function toggleTruth(constraint: number): void {
  const truthShown = new Set(useDebugger.getState().truthShown);
  if (!truthShown.delete(constraint)) truthShown.add(constraint);
  useDebugger.setState({ truthShown });
}

useRun.subscribe((now, before) => {
  if (now.runId === before.runId) return;
  // It is worth keeping an eye on the same constraint's truth while the strategy changes.
  const isSame = (constraint: number): boolean =>
    typeof now.model?.constraints[constraint]?.global === 'number' &&
    now.model.constraints[constraint].label === before.model?.constraints[constraint].label;
  const truthShown = new Set([...useDebugger.getState().truthShown].filter(isSame));
  useDebugger.setState({ ...useDebugger.getInitialState(), truthShown });
});
