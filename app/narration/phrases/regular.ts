import type { RegularKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const regularPhrases: Phrases<keyof RegularKinds> = {
  'no-word': () => 'no word that the automaton can still accept allows otherwise',
};
