import type { EqualitiesKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const equalitiesPhrases: Phrases<keyof EqualitiesKinds> = {};
