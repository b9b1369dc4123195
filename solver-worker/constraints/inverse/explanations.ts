import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

export interface InverseKinds {
  'points-to': { variable: Var; value: number };
  /** `taken` has a value for each of `scope`, the first array, and the second can point back. */
  'paired-off': { scope: readonly Var[]; taken: readonly number[] };
  /** `members` are of one array. Of the other, only `partners` can pair with any of them. */
  'too-few-pairs': { members: readonly Var[]; partners: readonly Var[] };
  'completes-inverse': { fixed: readonly Var[] };
}

declare module '../listings.ts' {
  interface Families {
    inverse: InverseKinds;
  }
}

export const listings: Listings<keyof InverseKinds> = {
  'points-to': ({ variable, value }) => [[variable], [value]],
  'paired-off': ({ scope, taken }) => [scope, taken],
  'too-few-pairs': ({ members, partners }) => [[...members, ...partners], [members.length]],
  'completes-inverse': ({ fixed }) => [fixed, []],
};
