import type { InverseKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const inversePhrases: Phrases<keyof InverseKinds> = {};
