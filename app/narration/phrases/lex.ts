import type { LexKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const lexPhrases: Phrases<keyof LexKinds> = {
  lex: ({ pair }, say) =>
    pair.length === 0 ? 'the arrays are equal' : `the order rests on ${say.names(pair)}`,
};
