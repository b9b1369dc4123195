import type { Families } from '../../../solver-worker/api.ts';
import { count, type Phrases } from '../wording.ts';

export const phrases: Phrases<keyof Families['lex-different']> = {
  'lists-equal': ({ scope }, say) =>
    scope.length === 2
      ? `${say.names(scope)} are equal`
      : 'the two lists are equal at every position',
  'lists-nearly-equal': ({ last, others }, say) =>
    others.length === 1
      ? `${say.name(last)} must differ from ${say.name(others[0])}`
      : `${say.name(last)} is the last chance for the two lists to differ`,
  'position-apart': ({ left, right }, say) => `${say.names([left, right])} have no value in common`,
  'position-can-differ': ({ left, right }, say) => `${say.names([left, right])} can differ`,
  'lists-can-be-equal': ({ list, common }, say) =>
    list.length > 0 ? `both lists can be ${say.values(list[0], common)}` : 'both lists are empty',
  'unequal-lengths': ({ leftLength, rightLength }) =>
    `one list has ${count(leftLength, 'element')} and the other ${count(rightLength)}`,
};
