import type { GlobalState, GlobalView } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';
import { useChoice } from './chosen-global.ts';
import { useFrame } from './use-frame.ts';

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
