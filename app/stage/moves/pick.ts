import type { MouseEvent } from 'react';
import { create } from 'zustand';
import {
  type Question,
  rangesContain,
  type Relation,
  type Var,
} from '../../../solver-worker/api.ts';
import { askWhy, useDebugger } from '../../common/debugger-store.ts';
import { makeMove, pause } from '../../run/actions.ts';
import { useRun } from '../../run/store.ts';
import { setMoves } from '../../workspace/store.ts';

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

export const KEY_INTENTS: Readonly<Partial<Record<string, Intent>>> = {
  Enter: 'ask',
  ' ': 'ask',
  Delete: 'remove',
  Backspace: 'remove',
  '=': 'fix',
};

export function intentOfClick({ type, shiftKey, altKey }: MouseEvent): Intent {
  if (type === 'contextmenu') return 'menu';
  return shiftKey ? 'remove' : altKey ? 'fix' : 'ask';
}

export const usePick = create<{ readonly pick: Pick | null }>(() => ({ pick: null }));

export function closePick(): void {
  usePick.setState({ pick: null });
}

/** From the answer, a move follows those made so far, and the search starts over. */
export function moveOnStage(x: Var, relation: Relation, value: number): void {
  const { model, frame, moves } = useRun.getState();
  if (!model || !frame?.answer) return makeMove(x, relation, value);
  setMoves([...moves, { variable: model.variables[x].name, relation, value }]);
}

/** The answer is explained as of the step that found it. */
export function askOnStage(question: Question): void {
  const at = useRun.getState().frame?.answer?.step;
  askWhy(question);
  if (at) useDebugger.setState({ question: { ...question, at } });
}

export function pickValue(pick: Pick, intent: Intent): void {
  const { model, frame } = useRun.getState();
  if (model === null || frame === null) return;
  pause();
  const { variable, value } = pick;
  if (value !== null && intent !== 'menu') {
    const kept = rangesContain((frame.answer ?? frame).domains[variable], value);
    if (kept && intent !== 'ask')
      return moveOnStage(variable, intent === 'fix' ? '=' : '!=', value);
    if (!kept && rangesContain(model.variables[variable].domain, value))
      return askOnStage({ about: 'value', variable, value });
  }
  usePick.setState({ pick });
}

// The indices of a pick mean nothing in another run.
useRun.subscribe((run, before) => run.model !== before.model && closePick());
