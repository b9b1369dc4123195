import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface NvalueKinds {
  'values-apart': Positional;
  'too-many-values': Positional;
  'no-value-to-spare': Positional;
  'values-pierced': Positional;
  'few-loners': Positional;
  'values-example': Positional;
  'values-short': Positional;
  'values-spoken-for': Positional;
  'values-exact': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends NvalueKinds {}
}

export const nvalueListings: Listings<keyof NvalueKinds> = {
  'values-apart': positional,
  'too-many-values': positional,
  'no-value-to-spare': positional,
  'values-pierced': positional,
  'few-loners': positional,
  'values-example': positional,
  'values-short': positional,
  'values-spoken-for': positional,
  'values-exact': positional,
};
