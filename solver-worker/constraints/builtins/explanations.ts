import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** Most builtins only recite their atoms, as `given`. */
export interface BuiltinsKinds {
  lacks: { variable: Var; value: number };
  /** An element's result and one of its entries have no value in common. */
  apart: { result: Var; entry: Var };
  /** `candidates` are the entries that the index can still pick. */
  'no-entry': { index: Var; candidates: readonly Var[] };
  /** The indices start at `first`, by default 1. */
  index: { index: Var; length: number; first?: number };
  divisor: { divisor: Var };
  contradiction: object;
}

declare module '../listings.ts' {
  interface Families {
    builtins: BuiltinsKinds;
  }
}

export const listings: Listings<keyof BuiltinsKinds> = {
  lacks: ({ variable, value }) => [[variable], [value]],
  apart: ({ result, entry }) => [[result, entry], []],
  'no-entry': ({ index, candidates }) => [[index, ...candidates], []],
  index: ({ index, length, first = 1 }) => [[index], [first, first + length - 1]],
  divisor: ({ divisor }) => [[divisor], []],
  contradiction: () => [[], []],
};
