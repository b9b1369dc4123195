import type { BuiltinGlobalsKinds } from '../../../solver-worker/api.ts';
import { count, type Phrases } from '../wording.ts';

export const builtinGlobalsPhrases: Phrases<keyof BuiltinGlobalsKinds> = {
  'no-row': ({ variables }, say) =>
    variables.length === 0
      ? 'no row of the table allows otherwise'
      : `no other row of the table fits ${say.names(variables)}`,
  'no-word': () => 'no word that the automaton can still accept allows otherwise',
  'one-tour': () => 'the nodes that are visited must form a single tour',
  lex: ({ variables }, say) =>
    variables.length === 0 ? 'the arrays are equal' : `the order rests on ${say.names(variables)}`,
  'count-certain': ({ variables: [x], values: [value, tally] }, say) =>
    `${x === undefined ? value : say.value(x, value)} is already taken ${count(tally, 'time')}`,
  'count-possible': ({ variables: [x], values: [value, tally] }, say) =>
    `${x === undefined ? value : say.value(x, value)} can be taken at most ${count(tally, 'time')}`,
};
