import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** The variables `confined`, all of one list, can be paired only with these `partners` in the other. */
interface Cut {
  confined: readonly Var[];
  partners: readonly Var[];
}

export interface PermutationKinds {
  /** Both lists, one after the other, and a value for each place. */
  pairing: { scope: readonly Var[]; taken: readonly number[] };
  'too-few-partners': Cut;
  'partners-taken': Cut;
  'same-values': { scope: readonly Var[] };
  /** The lists would hold the same values if `last` took `value`. */
  'nearly-same-values': { last: Var; value: number };
}

declare module '../listings.ts' {
  interface Families {
    permutation: PermutationKinds;
  }
}

const listCut = ({ confined, partners }: Cut): [Var[], number[]] => [
  [...confined, ...partners],
  [confined.length],
];

export const listings: Listings<keyof PermutationKinds> = {
  pairing: ({ scope, taken }) => [scope, taken],
  'too-few-partners': listCut,
  'partners-taken': listCut,
  'same-values': ({ scope }) => [scope, []],
  'nearly-same-values': ({ last, value }) => [[last], [value]],
};
