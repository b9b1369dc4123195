import type { Listings } from '../../engine/reason.ts';

export type EqualitiesKinds = Record<never, never>;

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends EqualitiesKinds {}
}

export const equalitiesListings: Listings<keyof EqualitiesKinds> = {};
