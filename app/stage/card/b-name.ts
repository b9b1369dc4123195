import type { GlobalView } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';

/** The Boolean's own name if the user gave it one, else plain "B". */
export function bName({ b }: GlobalView, { model }: Wording): string {
  const { origin, label } = model.variables[b];
  return origin === 'declared' ? label : 'B';
}
