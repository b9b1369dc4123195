import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface AllDifferentKinds {
  'shared-value': Positional;
  'overlapping-bounds': Positional;
  'disjoint-domains': Positional;
  matching: Positional;
  'enough-values': Positional;
  'too-few-values': Positional;
  'repeated-variable': Positional;
  'value-taken': Positional;
  'hall-set': Positional;
  'hall-interval': Positional;
  'crowded-interval': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends AllDifferentKinds {}
}

export const allDifferentListings: Listings<keyof AllDifferentKinds> = {
  'shared-value': positional,
  'overlapping-bounds': positional,
  'disjoint-domains': positional,
  matching: positional,
  'enough-values': positional,
  'too-few-values': positional,
  'repeated-variable': positional,
  'value-taken': positional,
  'hall-set': positional,
  'hall-interval': positional,
  'crowded-interval': positional,
};
