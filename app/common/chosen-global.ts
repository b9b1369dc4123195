import { create } from 'zustand';
import type { CallView, GlobalState, GlobalView, ModelView, Var } from '../../solver-worker/api.ts';
import { setFocus } from '../run/actions.ts';
import { useFrame, useRun } from '../run/store.ts';
import { constraintOf } from '../narration/subject.ts';
import type { Wording } from '../narration/wording.ts';
import { wordingOf } from './use-wording.ts';

interface Choice {
  /** The card on stage: an index into the model's globals, which its decomposed calls follow. */
  readonly index: number;
  /** It stays there when another constraint runs. */
  readonly pinned: boolean;
}

export const useChoice = create<Choice>(() => ({ index: 0, pinned: false }));

export function chooseGlobal(index: number): void {
  useChoice.setState({ index });
  setFocus(useRun.getState().model?.globals[index]?.constraint ?? null);
}

export function isReified({ knownB }: GlobalView): boolean {
  return knownB === null;
}

/** A native global or a decomposed call, as the stage lists it. */
export interface Card {
  readonly index: number;
  readonly name: string;
  readonly label: string;
  /** Whether it may yet turn out to hold or not. */
  readonly isReified: boolean;
  readonly b: Var | null;
}

const cards = new WeakMap<Wording, readonly Card[]>();

/** A native global that is part of a folded call has none. */
export function cardsOf(say: Wording): readonly Card[] {
  const { globals, calls } = say.model;
  const made = cards.get(say) ?? [
    ...globals.flatMap((global, index) => {
      const { constraint, name, label, b, written } = global;
      const card = { index, name: written?.name ?? name, label, b, isReified: isReified(global) };
      return say.folds.callOf(constraint) ? [] : [card];
    }),
    ...calls.map(({ name, label, truth }, index) => ({
      index: globals.length + index,
      name,
      label,
      b: truth.kind === 'reified' ? truth.b : null,
      isReified: truth.kind !== 'known',
    })),
  ];
  cards.set(say, made);
  return made;
}

/** Whether any global that is not folded away could run a check. */
export function hasChecks({ model, folds }: Wording): boolean {
  return model.globals.some((global) => isReified(global) && !folds.callOf(global.constraint));
}

function signatureOf({ globals, calls }: ModelView): string {
  return [
    ...globals.map(({ label, constraint }) => `${constraint} ${label}`),
    ...calls.map(({ label }) => label),
  ].join();
}

/** The index of the card that a constraint's steps belong to. */
function cardOf(constraint: number, { model, folds }: Wording): number | null {
  const global = model.constraints[constraint]?.global ?? null;
  if (global !== null && !folds.callOf(constraint)) return global;
  const call = model.calls.findIndex(({ constraints }) => constraints.includes(constraint));
  return call < 0 ? null : model.globals.length + call;
}

useRun.subscribe((now, before) => {
  const { model, frame, folding } = now;
  const say = wordingOf(now);
  if (model === null || frame === null || say === null) return;
  const all = cardsOf(say);
  if (
    before.model === null ||
    (model !== before.model && signatureOf(model) !== signatureOf(before.model))
  ) {
    useChoice.setState({ pinned: false });
    chooseGlobal((all.find((card) => card.isReified) ?? all.at(0))?.index ?? 0);
  }
  const { index, pinned } = useChoice.getState();
  const onStage = model.globals.at(index)?.constraint;
  if (folding !== before.folding && onStage !== undefined && say.folds.callOf(onStage))
    return chooseGlobal(cardOf(onStage, say) ?? 0);
  const constraint = frame.step === before.frame?.step || pinned ? null : constraintOf(frame);
  const running = constraint === null ? null : cardOf(constraint, say);
  if (running === null || running === index) return;
  // Where there is a B to decide, a constraint without one does not take the stage by itself.
  const reified = all.filter((card) => card.isReified);
  if (reified.length === 0 || reified.some((card) => card.index === running)) chooseGlobal(running);
});

/** The decomposed call on stage. */
export function useFeaturedCall(): CallView | null {
  const index = useChoice((choice) => choice.index);
  return useRun(({ model }) => model?.calls[index - model.globals.length] ?? null);
}

/** The global constraint on stage. */
export function useFeatured(): GlobalView | null {
  const index = useChoice((choice) => choice.index);
  return useRun((run) => run.model?.globals.at(index) ?? null);
}

/** A part of its state at this step. Only for the views of a model that has a global. */
export function useFeaturedState<T>(select: (state: GlobalState, step: number) => T): T {
  const index = useChoice((choice) => choice.index);
  return useFrame(({ globals, step }) => select(globals[index], step));
}
