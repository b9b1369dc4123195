import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface DiffnKinds {
  'box-blocked': Positional;
  'box-no-place': Positional;
  'box-must-overlap': Positional;
  'box-may-overlap': Positional;
  'box-all-apart': Positional;
  packing: Positional;
  'no-packing-found': Positional;
  'slab-overload': Positional;
  'slab-no-room': Positional;
  'slab-no-place': Positional;
  'slab-energy': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends DiffnKinds {}
}

export const diffnListings: Listings<keyof DiffnKinds> = {
  'box-blocked': positional,
  'box-no-place': positional,
  'box-must-overlap': positional,
  'box-may-overlap': positional,
  'box-all-apart': positional,
  packing: positional,
  'no-packing-found': positional,
  'slab-overload': positional,
  'slab-no-room': positional,
  'slab-no-place': positional,
  'slab-energy': positional,
};
