import type { Families } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const phrases: Phrases<keyof Families['permutation']> = {
  pairing: ({ scope, taken }, say) => {
    const shared = taken.slice(0, taken.length / 2).sort((a, b) => a - b);
    return shared.length > 0
      ? `both lists can hold ${say.values(scope[0], shared)}`
      : 'there is nothing to pair';
  },
  'too-few-partners': ({ confined, partners }, say) =>
    partners.length === 0
      ? `nothing in the other list can equal ${say.names(confined)}`
      : `${say.names(confined)} have only ${say.names(partners)} to pair with`,
  'partners-taken': ({ confined, partners }, say) => {
    if (confined.length === 0) return 'the other list has no such value';
    return `only ${say.names(partners)} could match it, and ${say.names(confined)} ${confined.length === 1 ? 'has no other partner' : 'need them all'}`;
  },
  'same-values': () => 'the two lists hold the same values',
  'nearly-same-values': ({ last, value }, say) =>
    `with ${say.value(last, value)} the two lists would hold the same values`,
};
