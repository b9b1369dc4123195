import type { ChangeKinds } from '../../../solver-worker/api.ts';
import { count, type Phrases } from '../wording.ts';

function changes([least, most]: readonly number[]): string {
  return least === most ? count(least, 'change') : `${count(least)} to ${count(most, 'change')}`;
}

export const changePhrases: Phrases<keyof ChangeKinds> = {
  'changes-possible': ({ values }) =>
    `the list ${values[0] === values[1] ? 'must' : 'can only'} have ${changes(values)}`,
  'changes-missed': ({ variables: [counter], values }, say) =>
    `the list has ${changes(values)}, and never ${say.name(counter)}`,
  'changes-with-value': ({ variables: [, counter], values }, say) =>
    `the list would have ${changes(values)}, and never ${say.name(counter)}`,
  'changes-example': ({ variables, values: [total, ...values] }, say) =>
    variables.length > 0
      ? `${say.values(variables[0], values)} would make ${count(total, 'change')}`
      : 'an empty list has no changes',
};
