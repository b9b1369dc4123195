import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** Variables come lower first, in the decreasing forms too. */
export interface IncreasingKinds {
  'order-floor': { lower: Var; upper: Var; gap: number; least: number };
  'order-ceiling': { lower: Var; upper: Var; gap: number; greatest: number };
  /** `lower` can be as `high`, and `upper` as `low`, as this. */
  'can-descend': { lower: Var; upper: Var; high: number; low: number };
  'all-in-order': { chain: readonly Var[] };
  'order-example': { chain: readonly Var[]; example: readonly number[] };
  'neighbours-can-rise': { chain: readonly Var[] };
  /** All of `stretch` but the last are pushed up to their `floors`, and the last has a `ceiling`. */
  'order-stuck': { stretch: readonly Var[]; floors: readonly number[]; ceiling: number };
}

declare module '../listings.ts' {
  interface Families {
    increasing: IncreasingKinds;
  }
}

export const listings: Listings<keyof IncreasingKinds> = {
  'order-floor': ({ lower, upper, gap, least }) => [
    [lower, upper],
    [gap, least],
  ],
  'order-ceiling': ({ lower, upper, gap, greatest }) => [
    [lower, upper],
    [gap, greatest],
  ],
  'can-descend': ({ lower, upper, high, low }) => [
    [lower, upper],
    [high, low],
  ],
  'all-in-order': ({ chain }) => [chain, []],
  'order-example': ({ chain, example }) => [chain, example],
  'neighbours-can-rise': ({ chain }) => [chain, []],
  'order-stuck': ({ stretch, floors, ceiling }) => [stretch, [...floors, ceiling]],
};
