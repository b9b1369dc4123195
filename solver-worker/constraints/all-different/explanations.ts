import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** Some variables, and all the values that they have between them. */
interface HallSet {
  members: readonly Var[];
  union: readonly number[];
}

/** Some variables that all lie within `from..to`. */
interface HallInterval {
  members: readonly Var[];
  from: number;
  to: number;
}

export interface AllDifferentKinds {
  'shared-value': { pair: readonly Var[]; value: number };
  'overlapping-bounds': { pair: readonly Var[] };
  'disjoint-domains': { scope: readonly Var[] };
  /** `matched` has a value for each of `scope`. */
  matching: { scope: readonly Var[]; matched: readonly number[] };
  /** `found` has as many values as `scope` has variables, each from some domain. */
  'enough-values': { scope: readonly Var[]; found: readonly number[] };
  'too-few-values': HallSet;
  'repeated-variable': { repeated: Var };
  'value-taken': { taker: Var; value: number };
  'hall-set': HallSet;
  'hall-interval': HallInterval;
  'crowded-interval': HallInterval;
}

declare module '../listings.ts' {
  interface Families {
    'all-different': AllDifferentKinds;
  }
}

export const listings: Listings<keyof AllDifferentKinds> = {
  'shared-value': ({ pair, value }) => [pair, [value]],
  'overlapping-bounds': ({ pair }) => [pair, []],
  'disjoint-domains': ({ scope }) => [scope, []],
  matching: ({ scope, matched }) => [scope, matched],
  'enough-values': ({ scope, found }) => [scope, found],
  'too-few-values': ({ members, union }) => [members, union],
  'repeated-variable': ({ repeated }) => [[repeated], []],
  'value-taken': ({ taker, value }) => [[taker], [value]],
  'hall-set': ({ members, union }) => [members, union],
  'hall-interval': ({ members, from, to }) => [members, [from, to]],
  'crowded-interval': ({ members, from, to }) => [members, [from, to]],
};
