import type { Families } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

export const phrases: Phrases<keyof Families['inverse']> = {
  'points-to': ({ variable, value }, say) =>
    say.model.variables[variable].origin === 'constant'
      ? `the other array points to it with the constant ${value}`
      : `${say.name(variable)} is ${say.value(variable, value)}, and must be pointed back to`,
  'paired-off': ({ scope, taken }, say) =>
    scope.length > 0
      ? `both arrays allow the pairing ${say.values(scope[0], taken)}`
      : 'there is nothing to pair',
  'too-few-pairs': ({ members, partners }, say) =>
    partners.length === 0
      ? `nothing that ${say.names(members)} can point to can point back`
      : `${say.names(members)} can pair only with ${say.names(partners)}`,
  'completes-inverse': () => 'the arrays would undo each other, which they must not',
};
