import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

export interface TableKinds {
  /** `others` is empty for a value that is in no row at all. */
  'no-row': { others: readonly Var[] };
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends TableKinds {}
}

export const tableListings: Listings<keyof TableKinds> = {
  'no-row': ({ others }) => [others, []],
};
