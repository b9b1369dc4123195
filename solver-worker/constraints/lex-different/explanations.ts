import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

export interface LexDifferentKinds {
  'lists-equal': { scope: readonly Var[] };
  /** The `others` are fixed, and the lists would be equal if `last` took `value`. */
  'lists-nearly-equal': { last: Var; value: number; others: readonly Var[] };
  'position-apart': { left: Var; right: Var };
  'position-can-differ': { left: Var; right: Var };
  /** `common` has a value for each position of the first `list`. */
  'lists-can-be-equal': { list: readonly Var[]; common: readonly number[] };
  'unequal-lengths': { leftLength: number; rightLength: number };
}

declare module '../listings.ts' {
  interface Families {
    'lex-different': LexDifferentKinds;
  }
}

export const listings: Listings<keyof LexDifferentKinds> = {
  'lists-equal': ({ scope }) => [scope, []],
  'lists-nearly-equal': ({ last, value }) => [[last], [value]],
  'position-apart': ({ left, right }) => [[left, right], []],
  'position-can-differ': ({ left, right }) => [[left, right], []],
  'lists-can-be-equal': ({ list, common }) => [list, common],
  'unequal-lengths': ({ leftLength, rightLength }) => [[], [leftLength, rightLength]],
};
