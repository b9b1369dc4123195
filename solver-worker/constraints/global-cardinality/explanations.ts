import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface GlobalCardinalityKinds {
  'gcc-flow': Positional;
  'gcc-too-many': Positional;
  'gcc-full': Positional;
  'gcc-too-few': Positional;
  'gcc-needed': Positional;
  'gcc-banned': Positional;
  'gcc-at-least': Positional;
  'gcc-at-most': Positional;
  'gcc-quota': Positional;
  'gcc-no-count': Positional;
  'gcc-met': Positional;
  'gcc-last-chance': Positional;
  'gcc-undecided': Positional;
  'gcc-can-exceed': Positional;
  'gcc-can-miss': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends GlobalCardinalityKinds {}
}

export const globalCardinalityListings: Listings<keyof GlobalCardinalityKinds> = {
  'gcc-flow': positional,
  'gcc-too-many': positional,
  'gcc-full': positional,
  'gcc-too-few': positional,
  'gcc-needed': positional,
  'gcc-banned': positional,
  'gcc-at-least': positional,
  'gcc-at-most': positional,
  'gcc-quota': positional,
  'gcc-no-count': positional,
  'gcc-met': positional,
  'gcc-last-chance': positional,
  'gcc-undecided': positional,
  'gcc-can-exceed': positional,
  'gcc-can-miss': positional,
};
