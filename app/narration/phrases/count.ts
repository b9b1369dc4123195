import type { CountKinds } from '../../../solver-worker/api.ts';
import { count, type Phrases } from '../wording.ts';

export const countPhrases: Phrases<keyof CountKinds> = {
  'count-certain': ({ counted: [x], value, tally }, say) =>
    `${x === undefined ? value : say.value(x, value)} is already taken ${count(tally, 'time')}`,
  'count-possible': ({ counted: [x], value, tally }, say) =>
    `${x === undefined ? value : say.value(x, value)} can be taken at most ${count(tally, 'time')}`,
};
