import type { LexDifferentKinds } from '../../../solver-worker/api.ts';
import { count, type Phrases } from '../wording.ts';

export const lexDifferentPhrases: Phrases<keyof LexDifferentKinds> = {
  'lists-equal': ({ variables }, say) =>
    variables.length === 2
      ? `${say.names(variables)} are equal`
      : 'the two lists are equal at every position',
  'lists-nearly-equal': ({ variables: [x], premises = [] }, say) =>
    premises.length === 1
      ? `${say.name(x)} must differ from ${say.name(premises[0].variable)}`
      : `${say.name(x)} is the last chance for the two lists to differ`,
  'position-apart': ({ variables }, say) => `${say.names(variables)} have no value in common`,
  'position-can-differ': ({ variables }, say) => `${say.names(variables)} can differ`,
  'lists-can-be-equal': ({ variables, values }, say) =>
    variables.length > 0
      ? `both lists can be ${say.values(variables[0], values)}`
      : 'both lists are empty',
  'unequal-lengths': ({ values: [first, second] }) =>
    `one list has ${count(first, 'element')} and the other ${count(second)}`,
};
