import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** A value for each of the table's different variables. */
interface Tuple {
  columns: readonly Var[];
  example: readonly number[];
}

/** `others` can be assigned in so many `ways`, and each makes a row. */
interface Covered {
  others: readonly Var[];
  ways: number;
}

export interface TableKinds {
  /** `others` is empty for a value that is in no row within the declared domains. */
  'no-row': { others: readonly Var[] };
  'no-row-left': { narrowed: readonly Var[] };
  /** `row` counts from 0, as written. */
  'live-row': Tuple & { row: number };
  'non-row': Tuple;
  'only-rows': Covered;
  /** With any value that is being removed. */
  'completes-row': Covered;
}

declare module '../listings.ts' {
  interface Families {
    table: TableKinds;
  }
}

export const listings: Listings<keyof TableKinds> = {
  'no-row': ({ others }) => [others, []],
  'no-row-left': ({ narrowed }) => [narrowed, []],
  'live-row': ({ columns, example }) => [columns, example],
  'non-row': ({ columns, example }) => [columns, example],
  'only-rows': ({ others, ways }) => [others, [ways]],
  'completes-row': ({ others, ways }) => [others, [ways]],
};
