import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface IncreasingKinds {
  'order-floor': Positional;
  'order-ceiling': Positional;
  'can-descend': Positional;
  'all-in-order': Positional;
  'order-example': Positional;
  'neighbours-can-rise': Positional;
  'order-stuck': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends IncreasingKinds {}
}

export const increasingListings: Listings<keyof IncreasingKinds> = {
  'order-floor': positional,
  'order-ceiling': positional,
  'can-descend': positional,
  'all-in-order': positional,
  'order-example': positional,
  'neighbours-can-rise': positional,
  'order-stuck': positional,
};
