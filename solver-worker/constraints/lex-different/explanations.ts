import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface LexDifferentKinds {
  'lists-equal': Positional;
  'lists-nearly-equal': Positional;
  'position-apart': Positional;
  'position-can-differ': Positional;
  'lists-can-be-equal': Positional;
  'unequal-lengths': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends LexDifferentKinds {}
}

export const lexDifferentListings: Listings<keyof LexDifferentKinds> = {
  'lists-equal': positional,
  'lists-nearly-equal': positional,
  'position-apart': positional,
  'position-can-differ': positional,
  'lists-can-be-equal': positional,
  'unequal-lengths': positional,
};
