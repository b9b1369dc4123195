import type { ModelView } from '../../solver-worker/api.ts';
import { Wording } from '../narration/wording.ts';
import { useRun } from '../run/store.ts';

const wordings = new WeakMap<ModelView, Wording>();

/** The wording of the model on screen, the same object for as long as the model is. */
export function useWording(): Wording | null {
  const model = useRun((run) => run.model);
  if (model === null) return null;
  const wording = wordings.get(model) ?? new Wording(model);
  wordings.set(model, wording);
  return wording;
}
