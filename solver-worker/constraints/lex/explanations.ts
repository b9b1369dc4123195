import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** `lower` is below `upper`, which faces it at this position of the arrays, counting from 0. */
interface Difference {
  position: number;
  lower: Var;
  upper: Var;
}

export interface LexKinds {
  /** The first of `pair` must not exceed the second, or if `strict` must be below it. */
  lex: { pair: readonly Var[]; position: number; strict: boolean };
  /** No earlier position can go the other way. */
  'lex-decided': Difference;
  /** The array of the first of `pair` is nowhere below that of the second. Empty if no two face each other. */
  'lex-tie-at-best': { pair: readonly Var[] };
  /** The earlier positions can tie. */
  'lex-can-decide': Difference & { low: number; high: number };
  /** Each of `lowers`, at its least, ties with the variable that it faces. */
  'lex-can-tie': { lowers: readonly Var[] };
}

declare module '../listings.ts' {
  interface Families {
    lex: LexKinds;
  }
}

export const listings: Listings<keyof LexKinds> = {
  lex: ({ pair }) => [pair, []],
  'lex-decided': ({ lower, upper }) => [[lower, upper], []],
  'lex-tie-at-best': ({ pair }) => [pair, []],
  'lex-can-decide': ({ lower, upper, low, high }) => [
    [lower, upper],
    [low, high],
  ],
  'lex-can-tie': ({ lowers }) => [lowers, []],
};
