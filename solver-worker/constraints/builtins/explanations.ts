import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface BuiltinsKinds {
  lacks: Positional;
  apart: Positional;
  'no-entry': Positional;
  index: Positional;
  divisor: Positional;
  contradiction: Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends BuiltinsKinds {}
}

export const builtinsListings: Listings<keyof BuiltinsKinds> = {
  lacks: positional,
  apart: positional,
  'no-entry': positional,
  index: positional,
  divisor: positional,
  contradiction: positional,
};
