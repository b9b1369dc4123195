import { create } from 'zustand';
import { rangesContain, type Var } from '../../../solver-worker/api.ts';
import { askWhy } from '../../common/debugger-store.ts';
import { makeMove, pause } from '../../run/actions.ts';
import { useRun } from '../../run/store.ts';

/** A value or a variable that the user pointed at. */
export interface Pick {
  readonly variable: Var;
  readonly value: number | null;
  /** The value is only a first guess, which the user may type over. */
  readonly typed: boolean;
  readonly anchor: Element;
  /** What takes the focus afterwards, if the pick came from the keyboard. */
  readonly returnTo: HTMLElement | null;
}

/** `ask` offers the moves on a value that is still there, and explains one that is gone. */
export type Intent = 'ask' | 'menu' | 'remove' | 'fix';

export const usePick = create<{ readonly pick: Pick | null }>(() => ({ pick: null }));

export function closePick(): void {
  usePick.setState({ pick: null });
}

export function pickValue(pick: Pick, intent: Intent): void {
  const { model, frame } = useRun.getState();
  if (model === null || frame === null) return;
  pause();
  const { variable, value } = pick;
  if (value !== null && intent !== 'menu') {
    const kept = rangesContain(frame.domains[variable], value);
    if (kept && intent !== 'ask') return makeMove(variable, intent === 'fix' ? '=' : '!=', value);
    if (!kept && rangesContain(model.variables[variable].domain, value))
      return askWhy({ about: 'value', variable, value });
  }
  usePick.setState({ pick });
}

// The indices of a pick mean nothing in another run.
useRun.subscribe((run, before) => run.model !== before.model && closePick());
