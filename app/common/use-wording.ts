import type { Folding } from '../../solver-worker/api.ts';
import { Wording } from '../narration/wording.ts';
import { type RunState, useRun } from '../run/store.ts';

let latest: { readonly folding: Folding; readonly say: Wording } | null = null;

/** The wording of the model on screen, the same object for as long as it and its folding are. */
export function useWording(): Wording | null {
  return useRun(wordingOf);
}

export function wordingOf({ model, folding }: RunState): Wording | null {
  if (model === null) return null;
  if (latest?.say.model !== model || latest.folding !== folding)
    latest = { folding, say: new Wording(model, folding) };
  return latest.say;
}
