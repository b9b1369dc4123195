import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface PermutationKinds {
  pairing: Positional;
  'too-few-partners': Positional;
  'partners-taken': Positional;
  'same-values': Positional;
  'nearly-same-values': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends PermutationKinds {}
}

export const permutationListings: Listings<keyof PermutationKinds> = {
  pairing: positional,
  'too-few-partners': positional,
  'partners-taken': positional,
  'same-values': positional,
  'nearly-same-values': positional,
};
