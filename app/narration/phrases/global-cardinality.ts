import type { GlobalCardinalityKinds, Evidence } from '../../../solver-worker/api.ts';
import { count, listOf, type Wording, type Phrases } from '../wording.ts';

function times(amount: number): string {
  return ['never', 'once', 'twice'][amount] ?? count(amount, 'time');
}

/** The values of a cut, named by the type of a variable that could take them. */
function covered(evidence: Evidence, say: Wording, last: 'and' | 'or', from = 1): string {
  const read = evidence.premises?.find(({ facet }) => facet === 'domain');
  const typical = evidence.variables.at(0) ?? read?.variable;
  const values = evidence.values.slice(from);
  return typical === undefined
    ? listOf(values.map(String), last)
    : say.values(typical, values, last);
}

function confined(evidence: Evidence, say: Wording): string {
  const { variables } = evidence;
  if (variables.length > 0 && variables.every((x) => say.model.variables[x].origin === 'constant'))
    return `the list already holds ${say.names(variables)}`;
  return `${say.names(evidence.variables)} must be ${covered(evidence, say, 'or')}`;
}

function candidates(evidence: Evidence, say: Wording): string {
  const { variables } = evidence;
  const who = variables.length > 0 ? `only ${say.names(variables)}` : 'nothing';
  return `${who} can be ${covered(evidence, say, 'or')}`;
}

function demand(evidence: Evidence, say: Wording): string {
  const [total, ...values] = evidence.values;
  return `${candidates(evidence, say)}, needed ${times(total)}${values.length > 1 ? ' in all' : ''}`;
}

export const globalCardinalityPhrases: Phrases<keyof GlobalCardinalityKinds> = {
  'gcc-flow': ({ variables, values }, say) =>
    variables.length > 0
      ? `the values ${say.values(variables[0], values)} would fit the counts`
      : 'every count can be 0',
  'gcc-too-many': (evidence, say) =>
    evidence.values.length > 1
      ? `${confined(evidence, say)}, with room for ${evidence.values[0] || 'none'}`
      : `${say.names(evidence.variables)} can take no value of the cover`,
  'gcc-full': (evidence, say) => `${confined(evidence, say)}, which leaves no room`,
  'gcc-too-few': demand,
  'gcc-needed': demand,
  'gcc-banned': ({ variables: [x], values }, say) =>
    values.length > 0
      ? `${say.value(x, values[0])} must not occur`
      : 'only the values of the cover are allowed',
  'gcc-at-least': (evidence, say) =>
    evidence.values.length > 2
      ? `${confined(evidence, say)}, with room for ${evidence.values[0] || 'none'} in ${covered(evidence, say, 'and', 2)}`
      : confined(evidence, say),
  'gcc-at-most': (evidence, say) =>
    evidence.values.length > 2
      ? `${candidates(evidence, say)}, and ${evidence.values[0]} must be ${covered(evidence, say, 'or', 2)}`
      : candidates(evidence, say),
  'gcc-quota': ({ variables }, say) =>
    variables.length > 1 ? `${say.names(variables)} count the same value` : 'no count is negative',
  'gcc-no-count': ({ variables }, say) =>
    variables.length > 0
      ? `no number of occurrences fits ${say.names(variables)}`
      : 'no number of occurrences fits the bounds given',

  'gcc-met': () => 'every count is right, whatever values are taken',
  'gcc-last-chance': ({ variables: [x] }, say) =>
    `${say.name(x)} is the last chance to make a count wrong`,
  'gcc-undecided': ({ variables: [x], values: [, value] }, say) =>
    `${say.name(x)} may or may not be ${say.value(x, value)}`,
  'gcc-can-exceed': ({ variables, values }, say) => {
    if (variables.length === 0) return 'a count is negative';
    return values.length > 1
      ? `${say.names(variables)} can be ${say.value(variables[0], values[1])}, one too many`
      : `${say.names(variables)} can lie outside the cover`;
  },
  'gcc-can-miss': ({ variables, values: [low, value] }, say) =>
    variables.length > 0
      ? `${say.names(variables)} can avoid ${say.value(variables[0], value)}, needed ${times(low)}`
      : 'a count exceeds the number of variables',
};
