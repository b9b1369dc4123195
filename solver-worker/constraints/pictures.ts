import type { AllDifferentPicture } from './all-different/picture.ts';
import type { CircuitPicture } from './circuit/picture.ts';
import type { CumulativePicture } from './cumulative/picture.ts';
import type { DiffnPicture } from './diffn/picture.ts';
import type { GlobalCardinalityPicture } from './global-cardinality/picture.ts';
import type { IncreasingPicture } from './increasing/picture.ts';
import type { NvaluePicture } from './nvalue/picture.ts';
import type { PermutationPicture } from './permutation/picture.ts';

export type * from './all-different/picture.ts';
export type * from './circuit/picture.ts';
export type * from './cumulative/picture.ts';
export type * from './diffn/picture.ts';
export type { Extent, Stretch } from './extent.ts';
export type * from './global-cardinality/picture.ts';
export type * from './increasing/picture.ts';
export type * from './nvalue/picture.ts';
export type * from './permutation/picture.ts';

/** What a constraint hands to its view: plain data, worked out from the domains of one step. */
export type Picture =
  | AllDifferentPicture
  | CircuitPicture
  | CumulativePicture
  | DiffnPicture
  | GlobalCardinalityPicture
  | IncreasingPicture
  | NvaluePicture
  | PermutationPicture;
