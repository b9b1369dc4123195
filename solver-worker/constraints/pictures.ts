import type { AllDifferentPicture } from './all-different/picture.ts';
import type { BinPackingPicture } from './bin-packing/picture.ts';
import type { CircuitPicture } from './circuit/picture.ts';
import type { CumulativePicture } from './cumulative/picture.ts';
import type { DiffnPicture } from './diffn/picture.ts';
import type { GlobalCardinalityPicture } from './global-cardinality/picture.ts';
import type { IncreasingPicture } from './increasing/picture.ts';
import type { NvaluePicture } from './nvalue/picture.ts';
import type { TablePicture } from './table/picture.ts';
import type { LexPicture } from './lex/picture.ts';
import type { RegularPicture } from './regular/picture.ts';
import type { CountPicture } from './count/picture.ts';
import type { EqualitiesPicture } from './equalities/picture.ts';
import type { InversePicture } from './inverse/picture.ts';
import type { PermutationPicture } from './permutation/picture.ts';

export type * from './all-different/picture.ts';
export type * from './bin-packing/picture.ts';
export type * from './circuit/picture.ts';
export type * from './cumulative/picture.ts';
export type * from './diffn/picture.ts';
export type { Extent, Stretch } from './extent.ts';
export type * from './global-cardinality/picture.ts';
export type * from './increasing/picture.ts';
export type * from './nvalue/picture.ts';
export type * from './table/picture.ts';
export type * from './lex/picture.ts';
export type * from './regular/picture.ts';
export type * from './count/picture.ts';
export type * from './equalities/picture.ts';
export type * from './inverse/picture.ts';
export type * from './permutation/picture.ts';

/** What a constraint hands to its view: plain data, worked out from the domains of one step. */
export type Picture =
  | AllDifferentPicture
  | BinPackingPicture
  | CircuitPicture
  | CumulativePicture
  | DiffnPicture
  | GlobalCardinalityPicture
  | IncreasingPicture
  | NvaluePicture
  | TablePicture
  | LexPicture
  | RegularPicture
  | CountPicture
  | EqualitiesPicture
  | InversePicture
  | PermutationPicture;
