import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

export interface LexKinds {
  /** The two variables at the position that decides the order; none if the arrays are empty. */
  lex: { pair: readonly Var[] };
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends LexKinds {}
}

export const lexListings: Listings<keyof LexKinds> = {
  lex: ({ pair }) => [pair, []],
};
