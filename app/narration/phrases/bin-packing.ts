import type { BinPackingKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const binPackingPhrases: Phrases<keyof BinPackingKinds> = {};
