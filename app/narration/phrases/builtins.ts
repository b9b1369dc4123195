import type { BuiltinsKinds } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const builtinsPhrases: Phrases<keyof BuiltinsKinds> = {
  lacks: ({ variables: [x], values: [value] }, say) =>
    `${say.operand(x)} cannot be ${say.value(x, value)}`,
  apart: ({ variables }, say) => `${say.names(variables)} have no value in common`,
  'no-entry': ({ variables: [index] }, say) =>
    `no entry that ${say.name(index)} can still pick allows otherwise`,
  index: ({ values: [first, last] }) => `an index must lie in ${first}..${last}`,
  divisor: () => 'a divisor cannot be 0',
  contradiction: () => 'the declared domains leave a variable no value',
};
