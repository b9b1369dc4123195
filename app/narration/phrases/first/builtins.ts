import type { Families } from '../../../../solver-worker/api.ts';
import type { Phrases } from '../../wording.ts';

export const phrases: Phrases<keyof Families['builtins']> = {
  lacks: ({ variable: x, value }, say) => `${say.operand(x)} cannot be ${say.value(x, value)}`,
  apart: ({ result, entry }, say) => `${say.names([result, entry])} have no value in common`,
  'no-entry': ({ index }, say) =>
    `no entry that ${say.name(index)} can still pick allows otherwise`,
  index: ({ length, first = 1 }) => `an index must lie in ${first}..${first + length - 1}`,
  divisor: () => 'a divisor cannot be 0',
  contradiction: () => 'the declared domains leave a variable no value',
};
