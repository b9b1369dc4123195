import type { GlobalView } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';

/** The Boolean's own name if the user gave it one, else plain "B". */
export function bName({ b }: GlobalView, { model }: Wording): string {
  const { origin, label } = model.variables[b];
  return origin === 'declared' ? label : 'B';
}

const LONGEST_REPEATED = 6;

/** The name if it is short enough to repeat all over the card. The card's title has it in any case. */
export function shortBName(global: GlobalView, say: Wording): string | null {
  const name = bName(global, say);
  return name.length <= LONGEST_REPEATED ? name : null;
}
