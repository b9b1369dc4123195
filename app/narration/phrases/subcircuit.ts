import type { SubcircuitKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const subcircuitPhrases: Phrases<keyof SubcircuitKinds> = {
  'one-tour': () => 'the nodes that are visited must form a single tour',
};
