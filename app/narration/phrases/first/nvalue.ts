import type { Families, Var } from '../../../../solver-worker/api.ts';
import { count, type Phrases, type Wording } from '../../wording.ts';

function differ(apart: readonly Var[], say: Wording): string {
  if (apart.length === 0) return 'no list has fewer than 0 values';
  if (apart.length === 1) return `${say.name(apart[0])} makes one value`;
  return `${say.names(apart)} cannot share a value`;
}

export const phrases: Phrases<keyof Families['nvalue']> = {
  'values-apart': ({ apart }, say) =>
    differ(apart, say) + (apart.length > 1 ? `, so there are at least ${apart.length}` : ''),
  'too-many-values': ({ apart, allowed }, say) =>
    `${differ(apart, say)}, and the limit is ${allowed}`,
  'no-value-to-spare': ({ apart, allowed }, say) =>
    allowed === 1
      ? `${say.names(apart)} already needs the one value allowed`
      : `${say.names(apart)} already need all ${count(allowed)} values allowed`,
  'values-pierced': ({ list, points, fewest }, say) => {
    if (fewest === 0) return 'the list has no values';
    const distinct = [...new Set(points)].sort((a, b) => a - b);
    return `${count(fewest, 'value')} could do, as every range holds ${say.values(list[0], distinct, 'or')}`;
  },
  'few-loners': ({ isolated }, say) =>
    isolated.length > 0
      ? `only ${say.names(isolated)} ${isolated.length === 1 ? 'shares' : 'share'} no value with another`
      : 'every domain overlaps another',
  'values-example': ({ matched, taken }, say) =>
    matched.length > 0
      ? `${say.names(matched)} can ${taken.length > 1 ? 'differ, as' : 'be'} ${say.values(matched[0], taken)}`
      : 'any number of values is enough',
  'values-short': ({ crowd, among, most }, say) =>
    crowd.length > 0
      ? `${say.names(crowd)} have only ${say.values(crowd[0], among)}, so there ${most === 1 ? 'is' : 'are'} at most ${count(most, 'value')}`
      : `there ${most === 1 ? 'is' : 'are'} only ${count(most, 'variable')}`,
  'values-spoken-for': ({ crowd, among, most }, say) =>
    `${say.names(crowd)} already ${crowd.length === 1 ? 'gives' : 'give'} ${say.values(crowd[0], among)}, and the list needs ${count(most, 'distinct value')}`,
  'values-exact': () => 'the fewest and the most values possible both equal the number asked for',
};
