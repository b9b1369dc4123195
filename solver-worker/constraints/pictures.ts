/** By kind. A folder's `picture.ts` merges its own into this. */
export interface Pictures {}

/** What a constraint hands to its view: plain data, worked out from the domains of one step. */
export type Picture = Pictures[keyof Pictures];

// The API also has these by name. A new picture needs no line here.
export type * from './all-different/picture.ts';
export type * from './circuit/picture.ts';
export type * from './cumulative/picture.ts';
export type * from './diffn/picture.ts';
export type * from './global-cardinality/picture.ts';
export type * from './increasing/picture.ts';
export type * from './nvalue/picture.ts';
export type * from './permutation/picture.ts';
export type { Extent, Stretch } from './extent.ts';
