import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { DomainOf, Var } from '../../engine/domains.ts';
import { intersectRanges, type Range, subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import { hullOf } from '../extent.ts';
import type { ValueSet } from './value-set.ts';

export type CountComparison = '=' | '!=' | '<' | '<=' | '>' | '>=';

/** Every counting constraint: the number of `counted` that are in `sought`, compared with `limit`. */
export interface Counting {
  readonly counted: readonly Var[];
  readonly sought: ValueSet;
  readonly comparison: CountComparison;
  readonly limit: Var;
}

const OPPOSITES = { '=': '!=', '!=': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

/** The negation of a counting constraint is another one. */
export function opposite(counting: Counting): Counting {
  return { ...counting, comparison: OPPOSITES[counting.comparison] };
}

/** The counts that compare rightly with some value of the limit. */
export function wantedCounts(comparison: CountComparison, limits: readonly Range[]): Range[] {
  if (comparison === '=' || limits.length === 0) return [...limits];
  const [min, max] = hullOf(limits);
  if (comparison === '!=') return subtractRanges([[-Infinity, Infinity]], min < max ? [] : limits);
  const gap = comparison.length === 1 ? 1 : 0;
  return [comparison.startsWith('<') ? [-Infinity, max - gap] : [min + gap, Infinity]];
}

export type Occurrence = 'sure' | 'possible' | 'excluded';

export function occurrenceIn(domain: readonly Range[], { ranges }: ValueSet): Occurrence {
  const outside = subtractRanges(domain, ranges);
  if (outside.length === 0) return 'sure';
  return subtractRanges(domain, outside).length === 0 ? 'excluded' : 'possible';
}

/** Every count from the sure occurrences up to the possible ones can be reached. */
export function canHold(counting: Counting, domainOf: DomainOf): boolean {
  const { counted, sought, comparison, limit } = counting;
  let [sure, possible] = [0, 0];
  for (const x of counted) {
    const occurrence = occurrenceIn(domainOf(x), sought);
    if (occurrence === 'sure') sure++;
    if (occurrence !== 'excluded') possible++;
  }
  return intersectRanges(wantedCounts(comparison, domainOf(limit)), [[sure, possible]]).length > 0;
}

/** What an argument rests on: a least count, a greatest count or both, and perhaps the limit. */
interface Grounds {
  readonly sure?: readonly Var[];
  readonly excluded?: readonly Var[];
  readonly limitWithin?: readonly Range[];
}

export function explainCount(why: Premises, counting: Counting, grounds: Grounds): Explanation {
  const { counted, sought, limit } = counting;
  const { sure, excluded, limitWithin } = grounds;
  const refuter: Refuter = {
    cost: 16 * counted.length,
    refutes: (domainOf) => !canHold(counting, domainOf),
  };
  explainMinimally(why, refuter, (draft) => {
    for (const x of sure ?? []) draft.within(x, sought.ranges);
    for (const x of excluded ?? [])
      for (const [from, to] of sought.ranges) draft.lacks(x, from, to);
    if (limitWithin !== undefined) draft.within(limit, limitWithin);
  });
  const limits = limitWithin === undefined ? [] : why.domains.ranges(limit).flat();
  const shared = { counted, sought: sought.ranges.flat(), limit, limits };
  const least = sure?.length ?? 0;
  if (excluded === undefined) return { kind: 'count-certain', ...shared, tally: least };
  const most = counted.length - excluded.length;
  if (sure === undefined) return { kind: 'count-possible', ...shared, tally: most };
  return { kind: 'count-between', ...shared, least, most };
}
