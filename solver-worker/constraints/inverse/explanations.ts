import type { Listings } from '../../engine/reason.ts';

export type InverseKinds = Record<never, never>;

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends InverseKinds {}
}

export const inverseListings: Listings<keyof InverseKinds> = {};
