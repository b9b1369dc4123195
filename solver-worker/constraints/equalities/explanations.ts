import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

interface Lookup {
  list: readonly Var[];
  wanted: Var;
}

/** These constraints also use the kinds of all_different. */
export interface EqualitiesKinds {
  'except-example': { scope: readonly Var[]; example: readonly number[] };
  'only-exempt-shared': { scope: readonly Var[] };

  /** The first of the pair loses what the second lacks. */
  'must-equal': { pair: readonly Var[] };
  'can-differ': { pair: readonly Var[]; example: readonly number[] };
  'all-the-same': { scope: readonly Var[] };
  'common-value': { scope: readonly Var[]; value: number };
  'no-common-value': { scope: readonly Var[] };

  'not-offered': Lookup;
  'no-candidate': Lookup;
  'last-candidate': { candidate: Var; wanted: Var };
  'must-avoid': { taker: Var; value: number };
  'can-be-missing': { wanted: Var; value: number };
  /** One of `holders` is fixed to each value of `wanted`. */
  'every-value-held': { holders: readonly Var[]; wanted: Var };
}

declare module '../listings.ts' {
  interface Families {
    equalities: EqualitiesKinds;
  }
}

export const listings: Listings<keyof EqualitiesKinds> = {
  'except-example': ({ scope, example }) => [scope, example],
  'only-exempt-shared': ({ scope }) => [scope, []],
  'must-equal': ({ pair }) => [pair, []],
  'can-differ': ({ pair, example }) => [pair, example],
  'all-the-same': ({ scope }) => [scope, []],
  'common-value': ({ scope, value }) => [scope, [value]],
  'no-common-value': ({ scope }) => [scope, []],
  'not-offered': ({ list, wanted }) => [[...list, wanted], []],
  'no-candidate': ({ list, wanted }) => [[...list, wanted], []],
  'last-candidate': ({ candidate, wanted }) => [[candidate, wanted], []],
  'must-avoid': ({ taker, value }) => [[taker], [value]],
  'can-be-missing': ({ wanted, value }) => [[wanted], [value]],
  'every-value-held': ({ holders, wanted }) => [[...holders, wanted], []],
};
