import type { Families } from '../../../solver-worker/api.ts';
import { count, type Phrases } from '../wording.ts';

function span(fewest: number, most: number): string {
  return fewest === most ? count(fewest, 'change') : `${count(fewest)} to ${count(most, 'change')}`;
}

export const phrases: Phrases<keyof Families['change']> = {
  'changes-possible': ({ fewest, most }) =>
    `the list ${fewest === most ? 'must' : 'can only'} have ${span(fewest, most)}`,
  'changes-missed': ({ count: counter, fewest, most }, say) =>
    `the list has ${span(fewest, most)}, and never ${say.name(counter)}`,
  'changes-with-value': ({ count: counter, fewest, most }, say) =>
    `the list would have ${span(fewest, most)}, and never ${say.name(counter)}`,
  'changes-example': ({ list, taken, changes }, say) =>
    list.length > 0
      ? `${say.values(list[0], taken)} would make ${count(changes, 'change')}`
      : 'an empty list has no changes',
};
