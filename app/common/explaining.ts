/** All that other features know of Explain, whose code loads with the Why tab. */
import { create } from 'zustand';
import type { Span } from '../../solver-worker/api.ts';
import { openSideTab } from '../ui/layout.ts';
import type { Explained } from '../workspace/document.ts';
import { useWorkspace } from '../workspace/store.ts';

/** A piece of the model to mark in the editor. */
export interface Mark {
  readonly span: Span;
  readonly kind: 'constraint' | 'domain';
}

interface ExplainingState {
  /** The latest question. Each asking is a new object. */
  readonly asked: Explained | null;
  /** Whether the Why tab shows its answer, or else that about a step. */
  readonly isShown: boolean;
  readonly marks: readonly Mark[];
  /** Set while it is at work. */
  readonly stop: (() => void) | null;
}

export const useExplaining = create<ExplainingState>(() => ({
  asked: null,
  isShown: false,
  marks: [],
  stop: null,
}));

/** Without a question: why the model has no solution. */
export function explain(question: Explained = {}): void {
  useExplaining.setState({ asked: { ...question }, isShown: true });
  openSideTab('why');
}

useWorkspace.subscribe((now, before) => {
  if (now.opened === before.opened) return;
  if (now.explain) explain(now.explain);
  else useExplaining.setState({ asked: null, isShown: false });
});
