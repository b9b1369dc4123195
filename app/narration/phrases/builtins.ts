import type { Evidence } from '../../../solver-worker/api.ts';
import type { Phrases } from '../phrase.ts';
import { count, listOf, type Wording } from '../wording.ts';

/** One premise of a `given` reason, whose values are each variable's min and max. */
function fact({ variables, values, premises }: Evidence, i: number, say: Wording): string {
  const x = variables[i];
  const name = say.operand(x);
  const [min, max] = [say.value(x, values[2 * i]), say.value(x, values[2 * i + 1])];
  if (min === max) return `${name} is ${min}`;
  switch (premises?.[i].facet) {
    case 'min':
      return `${name} is at least ${min}`;
    case 'max':
      return `${name} is at most ${max}`;
    case 'bounds':
      return `${name} lies in ${min}..${max}`;
    default:
      return `no value left to ${name} allows otherwise`;
  }
}

export const phrases: Phrases = {
  given: (evidence, say) =>
    evidence.variables.length === 0
      ? 'the constraint alone requires it'
      : listOf(evidence.variables.map((_, i) => fact(evidence, i, say))),
  lacks: ({ variables: [x], values: [value] }, say) =>
    `${say.operand(x)} cannot be ${say.value(x, value)}`,
  apart: ({ variables }, say) => `${say.names(variables)} have no value in common`,
  'no-entry': ({ variables: [index] }, say) =>
    `no entry that ${say.name(index)} can still pick allows otherwise`,
  index: ({ values: [first, last] }) => `an index must lie in ${first}..${last}`,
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
  divisor: () => 'a divisor cannot be 0',
  contradiction: () => 'the declared domains leave a variable no value',
};
