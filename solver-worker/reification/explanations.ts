import type { Var } from '../engine/domains.ts';
import type { Listings } from '../engine/reason.ts';

interface Assignment {
  scope: readonly Var[];
  taken: readonly number[];
}

/** What the scheme's generic parts say, whatever the constraint. */
export interface ReificationKinds {
  unfixed: { open: Var };
  'ground-true': Assignment;
  'ground-false': Assignment;
  'no-clash-left': { scope: readonly Var[] };
  /** An item is given by its first variable. */
  'must-clash': { item: Var; partners: readonly Var[] };
  /** Workbench code: what it read, the reason that it gave, and what it watches. Line 0 is unknown. */
  'user-read': { read: readonly Var[]; line: number };
  'user-reason': { named: readonly Var[]; line: number };
  'user-witness': { watched: readonly Var[]; line: number };
}

export const reificationListings: Listings<keyof ReificationKinds> = {
  unfixed: ({ open }) => [[open], []],
  'ground-true': ({ scope, taken }) => [scope, taken],
  'ground-false': ({ scope, taken }) => [scope, taken],
  'no-clash-left': ({ scope }) => [scope, []],
  'must-clash': ({ item, partners }) => [[item, ...partners], []],
  'user-read': ({ read }) => [read, []],
  'user-reason': ({ named }) => [named, []],
  'user-witness': ({ watched }) => [watched, []],
};
