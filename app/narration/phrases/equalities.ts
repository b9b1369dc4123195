import type { Families } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const phrases: Phrases<keyof Families['equalities']> = {
  'except-example': ({ scope, example }, say) =>
    scope.length > 0 ? `they can be ${say.values(scope[0], example)}` : 'the list is empty',
  'only-exempt-shared': () => 'no two domains share a value that may not repeat',
  'must-equal': ({ pair }, say) => `${say.names(pair)} must be equal`,
  'can-differ': ({ pair: [x, y], example }, say) =>
    `${say.name(x)} can be ${say.value(x, example[0])} while ${say.name(y)} is ${say.value(y, example[1])}`,
  'all-the-same': () => 'no two of them can differ',
  'common-value': ({ scope, value }, say) =>
    scope.length > 0 ? `they can all be ${say.value(scope[0], value)}` : 'the list is empty',
  'no-common-value': () => 'no value is in every domain',
  'not-offered': () => 'nothing in the list can match that',
  'no-candidate': ({ wanted }, say) => `nothing in the list can equal ${say.name(wanted)}`,
  'last-candidate': ({ candidate, wanted }, say) =>
    `only ${say.name(candidate)} can still equal ${say.name(wanted)}`,
  'must-avoid': ({ taker }, say) => `it must differ from ${say.name(taker)}`,
  'can-be-missing': ({ wanted, value }, say) =>
    `${say.value(wanted, value)} can be missing from the list`,
  'every-value-held': ({ holders, wanted }, say) =>
    `${say.name(wanted)} is sure to equal ${say.names(holders, 'or')}`,
};
