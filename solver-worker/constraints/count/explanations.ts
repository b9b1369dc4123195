import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

export interface CountKinds {
  'count-certain': { counted: readonly Var[]; value: number; tally: number };
  'count-possible': { counted: readonly Var[]; value: number; tally: number };
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends CountKinds {}
}

export const countListings: Listings<keyof CountKinds> = {
  'count-certain': ({ counted, value, tally }) => [counted, [value, tally]],
  'count-possible': ({ counted, value, tally }) => [counted, [value, tally]],
};
