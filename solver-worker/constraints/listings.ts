import type { ExplanationKind, Listings } from '../engine/reason.ts';
import { allDifferentListings } from './all-different/explanations.ts';
import { binPackingListings } from './bin-packing/explanations.ts';
import { builtinsListings } from './builtins/explanations.ts';
import { changeListings } from './change/explanations.ts';
import { circuitListings } from './circuit/explanations.ts';
import { diffnListings } from './diffn/explanations.ts';
import { reificationListings } from '../reification/explanations.ts';
import { globalCardinalityListings } from './global-cardinality/explanations.ts';
import { increasingListings } from './increasing/explanations.ts';
import { lexDifferentListings } from './lex-different/explanations.ts';
import { nvalueListings } from './nvalue/explanations.ts';
import { permutationListings } from './permutation/explanations.ts';
import { schedulingListings } from './cumulative/explanations.ts';
import { tableListings } from './table/explanations.ts';
import { lexListings } from './lex/explanations.ts';
import { regularListings } from './regular/explanations.ts';
import { countListings } from './count/explanations.ts';
import { inverseListings } from './inverse/explanations.ts';
import { equalitiesListings } from './equalities/explanations.ts';

export type { AllDifferentKinds } from './all-different/explanations.ts';
export type { BinPackingKinds } from './bin-packing/explanations.ts';
export type { BuiltinsKinds } from './builtins/explanations.ts';
export type { ChangeKinds } from './change/explanations.ts';
export type { CircuitKinds } from './circuit/explanations.ts';
export type { DiffnKinds } from './diffn/explanations.ts';
export type { ReificationKinds } from '../reification/explanations.ts';
export type { GlobalCardinalityKinds } from './global-cardinality/explanations.ts';
export type { IncreasingKinds } from './increasing/explanations.ts';
export type { LexDifferentKinds } from './lex-different/explanations.ts';
export type { NvalueKinds } from './nvalue/explanations.ts';
export type { PermutationKinds } from './permutation/explanations.ts';
export type { SchedulingKinds } from './cumulative/explanations.ts';
export type { TableKinds } from './table/explanations.ts';
export type { LexKinds } from './lex/explanations.ts';
export type { RegularKinds } from './regular/explanations.ts';
export type { CountKinds } from './count/explanations.ts';
export type { InverseKinds } from './inverse/explanations.ts';
export type { EqualitiesKinds } from './equalities/explanations.ts';

/** Every kind of explanation. The type checker finds one that is missing. */
export const LISTINGS: Listings<ExplanationKind> = {
  given: ({ read, bounds }) => [read, bounds],
  cycle: ({ members }) => [members, []],
  nogood: ({ number }) => [[], [number]],
  ...allDifferentListings,
  ...binPackingListings,
  ...builtinsListings,
  ...changeListings,
  ...circuitListings,
  ...diffnListings,
  ...reificationListings,
  ...globalCardinalityListings,
  ...increasingListings,
  ...lexDifferentListings,
  ...nvalueListings,
  ...permutationListings,
  ...schedulingListings,
  ...tableListings,
  ...lexListings,
  ...regularListings,
  ...countListings,
  ...inverseListings,
  ...equalitiesListings,
};
