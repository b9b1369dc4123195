import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** The variables `confined` must take values `among` these, which together have `room` for so many. */
interface Crowding {
  confined: readonly Var[];
  among: readonly number[];
  room: number;
}

/** Only `candidates` can take values `among` these, which together are in `demand` so many times. */
interface Shortage {
  candidates: readonly Var[];
  among: readonly number[];
  demand: number;
  /** A variable whose type names the values. */
  typical: Var | null;
}

/** The value whose count is bounded. The variables may take it too, but it adds nothing to the total. */
interface Counted {
  counted: number;
}

interface Quota {
  counts: readonly Var[];
  value: number;
}

/** A `value` of null stands for all those outside the cover. */
export interface GlobalCardinalityKinds {
  'gcc-flow': { list: readonly Var[]; placed: readonly number[] };
  'gcc-too-many': Crowding;
  'gcc-full': Crowding;
  'gcc-too-few': Shortage;
  'gcc-needed': Shortage;
  'gcc-banned': { pruned: Var; value: number | null };
  'gcc-at-least': Crowding & Counted;
  'gcc-at-most': Shortage & Counted;
  'gcc-quota': Quota;
  'gcc-no-count': Quota;
  'gcc-met': { scope: readonly Var[] };
  'gcc-last-chance': { pruned: Var };
  'gcc-undecided': { open: Var; value: number; quota: number };
  'gcc-can-exceed': { takers: readonly Var[]; value: number | null; room: number };
  'gcc-can-miss': { avoiders: readonly Var[]; value: number; demand: number };
}

declare module '../listings.ts' {
  interface Families {
    'global-cardinality': GlobalCardinalityKinds;
  }
}

const ifCovered = (value: number | null): number[] => (value === null ? [] : [value]);

export const listings: Listings<keyof GlobalCardinalityKinds> = {
  'gcc-flow': ({ list, placed }) => [list, placed],
  'gcc-too-many': ({ confined, room, among }) => [confined, [room, ...among]],
  'gcc-full': ({ confined, room, among }) => [confined, [room, ...among]],
  'gcc-too-few': ({ candidates, demand, among }) => [candidates, [demand, ...among]],
  'gcc-needed': ({ candidates, demand, among }) => [candidates, [demand, ...among]],
  'gcc-banned': ({ pruned, value }) => [[pruned], ifCovered(value)],
  'gcc-at-least': ({ confined, room, counted, among }) => [confined, [room, counted, ...among]],
  'gcc-at-most': ({ candidates, demand, counted, among }) => [
    candidates,
    [demand, counted, ...among],
  ],
  'gcc-quota': ({ counts, value }) => [counts, [value]],
  'gcc-no-count': ({ counts, value }) => [counts, [value]],
  'gcc-met': ({ scope }) => [scope, []],
  'gcc-last-chance': ({ pruned }) => [[pruned], []],
  'gcc-undecided': ({ open, quota, value }) => [[open], [quota, value]],
  'gcc-can-exceed': ({ takers, room, value }) => [takers, [room, ...ifCovered(value)]],
  'gcc-can-miss': ({ avoiders, demand, value }) => [avoiders, [demand, value]],
};
