import { type Positional, positional } from '../../../engine/legacy.ts';
import type { Listings } from '../../../engine/reason.ts';

export interface BuiltinGlobalsKinds {
  'no-row': Positional;
  'no-word': Positional;
  'one-tour': Positional;
  lex: Positional;
  'count-certain': Positional;
  'count-possible': Positional;
}

declare module '../../../engine/reason.ts' {
  interface ExplanationKinds extends BuiltinGlobalsKinds {}
}

export const builtinGlobalsListings: Listings<keyof BuiltinGlobalsKinds> = {
  'no-row': positional,
  'no-word': positional,
  'one-tour': positional,
  lex: positional,
  'count-certain': positional,
  'count-possible': positional,
};
