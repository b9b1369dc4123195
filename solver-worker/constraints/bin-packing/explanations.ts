import type { Listings } from '../../engine/reason.ts';

export type BinPackingKinds = Record<never, never>;

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends BinPackingKinds {}
}

export const binPackingListings: Listings<keyof BinPackingKinds> = {};
