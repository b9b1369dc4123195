import type { DomainOf, Var } from '../../engine/domains.ts';
import { intersectRanges, type Range } from '../../engine/ranges.ts';
import {
  type CountComparison,
  type Counting,
  type Occurrence,
  occurrenceIn,
  wantedCounts,
} from './counting.ts';

/** The sure and the possible occurrences, against the counts that the limit allows. */
export interface CountPicture {
  readonly kind: 'count';
  readonly variables: readonly Var[];
  readonly occurrences: readonly Occurrence[];
  readonly sought: readonly Range[];
  /** What should hold between the count, on the left, and the limit. */
  readonly comparison: CountComparison;
  readonly limit: Var;
  /** The counts for which that holds with some value of the limit. */
  readonly wanted: readonly Range[];
}

declare module '../pictures.ts' {
  interface Pictures {
    count: CountPicture;
  }
}

export function countPicture(counting: Counting, domainOf: DomainOf): CountPicture {
  const { counted, sought, comparison, limit } = counting;
  return {
    kind: 'count',
    variables: counted,
    occurrences: counted.map((x) => occurrenceIn(domainOf(x), sought)),
    sought: sought.ranges,
    comparison,
    limit,
    wanted: intersectRanges([[0, counted.length]], wantedCounts(comparison, domainOf(limit))),
  };
}
