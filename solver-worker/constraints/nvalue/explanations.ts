import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** No two of these can be equal. */
interface Apart {
  apart: readonly Var[];
}

/** The `crowd` has only the values `among` these, so that the whole list has no more than `most`. */
interface Crowd {
  crowd: readonly Var[];
  among: readonly number[];
  most: number;
}

export interface NvalueKinds {
  'values-apart': Apart;
  'too-many-values': Apart & { allowed: number };
  'no-value-to-spare': Apart & { allowed: number };
  /** Each variable of the list has one of the `points` in its range, and `fewest` of these differ. */
  'values-pierced': { list: readonly Var[]; points: readonly number[]; fewest: number };
  /** Too few domains meet no other. */
  'few-loners': { isolated: readonly Var[] };
  'values-example': { matched: readonly Var[]; taken: readonly number[] };
  'values-short': Crowd;
  'values-spoken-for': Crowd;
  /** The variables `cited` show that there are `enough` values: as a number, or as their own values. */
  'values-exact': { cited: readonly Var[]; enough: readonly number[] };
}

declare module '../listings.ts' {
  interface Families {
    nvalue: NvalueKinds;
  }
}

export const listings: Listings<keyof NvalueKinds> = {
  'values-apart': ({ apart }) => [apart, [apart.length]],
  'too-many-values': ({ apart, allowed }) => [apart, [apart.length, allowed]],
  'no-value-to-spare': ({ apart, allowed }) => [apart, [allowed]],
  'values-pierced': ({ list, fewest, points }) => [list, [fewest, ...points]],
  'few-loners': ({ isolated }) => [isolated, []],
  'values-example': ({ matched, taken }) => [matched, taken],
  'values-short': ({ crowd, most, among }) => [crowd, [most, ...among]],
  'values-spoken-for': ({ crowd, most, among }) => [crowd, [most, ...among]],
  'values-exact': ({ cited, enough }) => [cited, enough],
};
