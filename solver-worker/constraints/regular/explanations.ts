import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

export interface RegularKinds {
  'no-word': { word: readonly Var[] };
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends RegularKinds {}
}

export const regularListings: Listings<keyof RegularKinds> = {
  'no-word': ({ word }) => [word, []],
};
