import { create } from 'zustand';
import type { GlobalState, GlobalView, ModelView } from '../../solver-worker/api.ts';
import { setFocus } from '../run/actions.ts';
import { useFrame, useRun } from '../run/store.ts';
import { constraintOf } from '../narration/subject.ts';

interface Choice {
  /** The global whose card is on stage: an index into the model's globals. */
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

function sameGlobals(a: readonly GlobalView[], b: readonly GlobalView[]): boolean {
  return (
    a.length === b.length &&
    a.every((global, i) => global.label === b[i].label && global.constraint === b[i].constraint)
  );
}

function startOn({ globals }: ModelView): void {
  useChoice.setState({ pinned: false });
  chooseGlobal(Math.max(0, globals.findIndex(isReified)));
}

useRun.subscribe(({ model, frame }, before) => {
  if (model === null || frame === null || frame === before.frame) return;
  if (
    before.model === null ||
    (model !== before.model && !sameGlobals(model.globals, before.model.globals))
  )
    startOn(model);
  if (frame.step === before.frame?.step) return;
  const constraint = constraintOf(frame);
  const running = constraint === null ? null : (model.constraints[constraint]?.global ?? null);
  const { index, pinned } = useChoice.getState();
  if (running === null || running === index || pinned) return;
  // Where there is a B to decide, a constraint without one does not take the stage by itself.
  if (isReified(model.globals[running]) || !model.globals.some(isReified)) chooseGlobal(running);
});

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
