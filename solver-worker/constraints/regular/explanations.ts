import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

interface Words {
  word: readonly Var[];
  /** Whether the automaton stands for an order among values, and was not written by the user. */
  isOrder: boolean;
}

/** `example` stops short of the end of the word where the rest makes no difference. */
type Example = Words & { example: readonly number[] };

/** `lost` has the two ends of each range of values that goes at `position`. */
type Loss = Words & { position: number; lost: readonly number[] };

export interface RegularKinds {
  /** No accepted, or no rejected, word has a value that goes. */
  'no-word': Loss;
  'no-rejected-word': Loss;
  'all-words-rejected': Words;
  'all-words-accepted': Words;
  'accepted-word': Example;
  'rejected-word': Example;
}

declare module '../listings.ts' {
  interface Families {
    regular: RegularKinds;
  }
}

export const listings: Listings<keyof RegularKinds> = {
  'no-word': ({ word }) => [word, []],
  'no-rejected-word': ({ word }) => [word, []],
  'all-words-rejected': ({ word }) => [word, []],
  'all-words-accepted': ({ word }) => [word, []],
  'accepted-word': ({ word, example }) => [word, example],
  'rejected-word': ({ word, example }) => [word, example],
};
