import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** A set of values is given by the two ends of each of its ranges. */
interface Counted {
  counted: readonly Var[];
  sought: readonly number[];
  limit: Var;
}

interface Argument extends Counted {
  /** The domain of the limit; empty if the argument does not use it. */
  limits: readonly number[];
}

export interface CountKinds {
  'count-certain': Argument & { tally: number };
  'count-possible': Argument & { tally: number };
  'count-between': Argument & { least: number; most: number };
  /** The count can be `tally` while the limit is `against`. */
  'count-example': Counted & { tally: number; against: number };
}

declare module '../listings.ts' {
  interface Families {
    count: CountKinds;
  }
}

/** A single value is listed once. */
function listed(sought: readonly number[]): readonly number[] {
  return sought.length === 2 && sought[0] === sought[1] ? [sought[0]] : sought;
}

export const listings: Listings<keyof CountKinds> = {
  'count-certain': ({ counted, sought, tally }) => [counted, [...listed(sought), tally]],
  'count-possible': ({ counted, sought, tally }) => [counted, [...listed(sought), tally]],
  'count-between': ({ counted, sought, least, most }) => [
    counted,
    [...listed(sought), least, most],
  ],
  'count-example': ({ counted, sought, tally }) => [counted, [...listed(sought), tally]],
};
