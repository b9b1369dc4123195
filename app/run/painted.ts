import { create } from 'zustand';
import { type RunState, useRun } from './store.ts';

/** The run, one frame late. Views that only echo a step follow this, so as not to hold up the stage. */
export const usePaintedRun = create<RunState>(() => useRun.getState());

let isBehind = false;

function catchUp(): void {
  isBehind = false;
  usePaintedRun.setState(useRun.getState());
}

useRun.subscribe((now, before) => {
  // With another model or another text, the step shown so far means nothing.
  if (now.model !== before.model || now.compiling !== before.compiling) return catchUp();
  if (isBehind) return;
  if (now.frame === before.frame) return catchUp();
  isBehind = true;
  requestAnimationFrame(() => requestAnimationFrame(catchUp));
});
