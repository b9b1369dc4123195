import type { Var } from '../../../engine/domains.ts';
import type { Explanation, Listings } from '../../../engine/reason.ts';

interface Tally {
  counted: readonly Var[];
  value: number;
  tally: number;
}

export interface BuiltinGlobalsKinds {
  /** `others` is empty for a value that is in no row at all. */
  'no-row': { others: readonly Var[] };
  'no-word': { word: readonly Var[] };
  'one-tour': { successors: readonly Var[] };
  /** The two variables at the position that decides the order; none if the arrays are empty. */
  lex: { pair: readonly Var[] };
  'count-certain': Tally;
  'count-possible': Tally;
}

/** An index of inverse starts at `first`, where that of an element starts at 1. */
export interface FirstIndex {
  readonly first?: number;
}

declare module '../../../engine/reason.ts' {
  interface ExplanationKinds extends BuiltinGlobalsKinds {}
}

export const builtinGlobalsListings: Listings<keyof BuiltinGlobalsKinds | 'index'> = {
  index: ({ index, length, first = 1 }: Explanation<'index'> & FirstIndex) => [
    [index],
    [first, first + length - 1],
  ],
  'no-row': ({ others }) => [others, []],
  'no-word': ({ word }) => [word, []],
  'one-tour': ({ successors }) => [successors, []],
  lex: ({ pair }) => [pair, []],
  'count-certain': ({ counted, value, tally }) => [counted, [value, tally]],
  'count-possible': ({ counted, value, tally }) => [counted, [value, tally]],
};
