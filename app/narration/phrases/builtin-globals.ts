import type { BuiltinGlobalsKinds, Evidence } from '../../../solver-worker/api.ts';
import { count, type Phrases } from '../wording.ts';

export const builtinGlobalsPhrases: Phrases<keyof BuiltinGlobalsKinds | 'index'> = {
  index: ({ length, first = 1 }: Evidence<'index'> & { first?: number }) =>
    `an index must lie in ${first}..${first + length - 1}`,
  'no-row': ({ others }, say) =>
    others.length === 0
      ? 'no row of the table allows otherwise'
      : `no other row of the table fits ${say.names(others)}`,
  'no-word': () => 'no word that the automaton can still accept allows otherwise',
  'one-tour': () => 'the nodes that are visited must form a single tour',
  lex: ({ pair }, say) =>
    pair.length === 0 ? 'the arrays are equal' : `the order rests on ${say.names(pair)}`,
  'count-certain': ({ counted: [x], value, tally }, say) =>
    `${x === undefined ? value : say.value(x, value)} is already taken ${count(tally, 'time')}`,
  'count-possible': ({ counted: [x], value, tally }, say) =>
    `${x === undefined ? value : say.value(x, value)} can be taken at most ${count(tally, 'time')}`,
};
