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
  /** Workbench code gives no reasons of its own: these say what it read, and what it watches. */
  'user-read': { read: readonly Var[] };
  'user-witness': { watched: readonly Var[] };
}

declare module '../engine/reason.ts' {
  interface ExplanationKinds extends ReificationKinds {}
}

export const reificationListings: Listings<keyof ReificationKinds> = {
  unfixed: ({ open }) => [[open], []],
  'ground-true': ({ scope, taken }) => [scope, taken],
  'ground-false': ({ scope, taken }) => [scope, taken],
  'no-clash-left': ({ scope }) => [scope, []],
  'must-clash': ({ item, partners }) => [[item, ...partners], []],
  'user-read': ({ read }) => [read, []],
  'user-witness': ({ watched }) => [watched, []],
};
