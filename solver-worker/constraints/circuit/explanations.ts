import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface CircuitKinds {
  'not-a-node': Positional;
  'own-successor': Positional;
  'short-cycle': Positional;
  'no-way-out': Positional;
  tour: Positional;
  'still-connected': Positional;
  'closes-circuit': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends CircuitKinds {}
}

export const circuitListings: Listings<keyof CircuitKinds> = {
  'not-a-node': positional,
  'own-successor': positional,
  'short-cycle': positional,
  'no-way-out': positional,
  tour: positional,
  'still-connected': positional,
  'closes-circuit': positional,
};
