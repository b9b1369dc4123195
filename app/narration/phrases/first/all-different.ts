import type { Families } from '../../../../solver-worker/api.ts';
import { count, type Phrases } from '../../wording.ts';

export const phrases: Phrases<keyof Families['all-different']> = {
  'shared-value': ({ pair, value }, say) =>
    `${say.names(pair)} can both be ${say.value(pair[0], value)}`,
  'overlapping-bounds': ({ pair }, say) => `the ranges of ${say.names(pair)} overlap`,
  'disjoint-domains': () => 'no two domains share a value',
  matching: ({ scope, matched }, say) =>
    scope.length > 0
      ? `they can be ${say.values(scope[0], matched)}, all different`
      : 'there is nothing to compare',
  'enough-values': ({ found }) =>
    `no fixed pair is equal, and ${count(found.length, 'value')} remain`,
  'too-few-values': ({ members, union }, say) =>
    union.length === 1 && members.length === 2
      ? `${say.names(members)} are both ${say.value(members[0], union[0])}`
      : `${say.names(members)} have only ${say.values(members[0], union)} between them`,
  'repeated-variable': ({ repeated }, say) => `${say.name(repeated)} occurs twice`,
  'value-taken': ({ taker, value }, say) =>
    say.model.variables[taker].origin === 'constant'
      ? `${say.value(taker, value)} is already in the list`
      : `${say.name(taker)} has taken ${say.value(taker, value)}`,
  'hall-set': ({ members, union }, say) =>
    `${say.names(members)} need ${say.values(members[0], union)} for themselves`,
  'hall-interval': ({ members, from, to }, say) =>
    `${say.names(members)} ${members.length === 1 ? 'fills' : 'fill'} ${say.ranges(members[0], [[from, to]])}`,
  'crowded-interval': ({ members, from, to }, say) =>
    `${say.names(members)} do not fit in ${say.domain(members[0], [[from, to]])}`,
};
