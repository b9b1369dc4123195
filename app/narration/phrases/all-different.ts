import type { AllDifferentKinds } from '../../../solver-worker/api.ts';
import { count, type Phrases } from '../wording.ts';

export const allDifferentPhrases: Phrases<keyof AllDifferentKinds> = {
  'shared-value': ({ variables, values: [value] }, say) =>
    `${say.names(variables)} can both be ${say.value(variables[0], value)}`,
  'overlapping-bounds': ({ variables }, say) => `the ranges of ${say.names(variables)} overlap`,
  'disjoint-domains': () => 'no two domains share a value',
  matching: ({ variables, values }, say) =>
    variables.length > 0
      ? `they can be ${say.values(variables[0], values)}, all different`
      : 'there is nothing to compare',
  'enough-values': ({ values }) =>
    `no fixed pair is equal, and ${count(values.length, 'value')} remain`,
  'too-few-values': ({ variables, values }, say) =>
    values.length === 1 && variables.length === 2
      ? `${say.names(variables)} are both ${say.value(variables[0], values[0])}`
      : `${say.names(variables)} have only ${say.values(variables[0], values)} between them`,
  'repeated-variable': ({ variables: [x] }, say) => `${say.name(x)} occurs twice`,
  'value-taken': ({ variables: [x], values: [value] }, say) =>
    say.model.variables[x].origin === 'constant'
      ? `${say.value(x, value)} is already in the list`
      : `${say.name(x)} has taken ${say.value(x, value)}`,
  'hall-set': ({ variables, values }, say) =>
    `${say.names(variables)} need ${say.values(variables[0], values)} for themselves`,
  'hall-interval': ({ variables, values: [from, to] }, say) =>
    `${say.names(variables)} ${variables.length === 1 ? 'fills' : 'fill'} ${say.ranges(variables[0], [[from, to]])}`,
  'crowded-interval': ({ variables, values: [from, to] }, say) =>
    `${say.names(variables)} do not fit in ${say.domain(variables[0], [[from, to]])}`,
};
