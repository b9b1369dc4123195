/** All that the first screen knows of Solve, whose code loads when it is first asked for. */
import { create } from 'zustand';
import { openSideTab } from '../ui/layout.ts';
import { dismissNotice, showNotice } from '../ui/notices.tsx';

export interface SolveActions {
  solve(): void;
  stop(): void;
}

interface SolvingState {
  readonly hasResults: boolean;
  readonly isRunning: boolean;
}

export const useSolving = create<SolvingState>(() => ({
  hasResults: false,
  isRunning: false,
}));

let load: (() => Promise<SolveActions>) | null = null;
let loaded: SolveActions | null = null;

export function provideSolve(loader: () => Promise<SolveActions>): void {
  load = loader;
}

export function startSolve(): void {
  dismissNotice('solve');
  load?.().then(
    (actions) => {
      loaded = actions;
      actions.solve();
      openSideTab('results');
    },
    () => {
      const text = 'Solve could not be loaded. Check the connection, and reload.';
      showNotice({ topic: 'solve', tone: 'error', text });
    },
  );
}

export function stopSolve(): void {
  loaded?.stop();
}
