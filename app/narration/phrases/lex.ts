import type { Families } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

/** Each clause names the lower variable, so that it suits the mirrors and the negations too. */
export const phrases: Phrases<keyof Families['lex']> = {
  lex: ({ pair: [lower, upper], position, strict }, say) =>
    `${position > 0 ? 'the earlier positions tie, so ' : ''}${say.name(lower)} must ` +
    (strict
      ? `be below ${say.name(upper)}: a tie would leave the arrays out of order`
      : `not exceed ${say.name(upper)}`),
  'lex-decided': ({ position, lower, upper }, say) =>
    `${say.name(lower)} is sure to be below ${say.name(upper)}` +
    (position > 0 ? ', and no earlier position can go the other way' : ''),
  'lex-tie-at-best': ({ pair }, say) =>
    pair.length === 0
      ? 'every position ties'
      : `${say.name(pair[0])} cannot be below ${say.name(pair[1])}, and so on to the end`,
  'lex-can-decide': ({ position, lower, upper, low, high }, say) =>
    `${say.name(lower)} can be ${say.value(lower, low)} while ${say.name(upper)} is ${say.value(upper, high)}` +
    (position > 0 ? ', after a tie' : ''),
  'lex-can-tie': () => 'every position can tie',
};
