import type { NvalueKinds, Evidence } from '../../../solver-worker/api.ts';
import { count, type Wording, type Phrases } from '../wording.ts';

function apart({ variables }: Evidence, say: Wording): string {
  if (variables.length === 0) return 'no list has fewer than 0 values';
  if (variables.length === 1) return `${say.name(variables[0])} makes one value`;
  return `${say.names(variables)} cannot share a value`;
}

export const nvaluePhrases: Phrases<keyof NvalueKinds> = {
  'values-apart': (evidence, say) =>
    apart(evidence, say) +
    (evidence.variables.length > 1 ? `, so there are at least ${evidence.values[0]}` : ''),
  'too-many-values': (evidence, say) =>
    `${apart(evidence, say)}, and the limit is ${evidence.values[1]}`,
  'no-value-to-spare': ({ variables, values: [allowed] }, say) =>
    allowed === 1
      ? `${say.names(variables)} already needs the one value allowed`
      : `${say.names(variables)} already need all ${count(allowed)} values allowed`,
  'values-pierced': ({ variables, values: [fewest, ...points] }, say) => {
    if (fewest === 0) return 'the list has no values';
    const distinct = [...new Set(points)].sort((a, b) => a - b);
    return `${count(fewest, 'value')} could do, as every range holds ${say.values(variables[0], distinct, 'or')}`;
  },
  'few-loners': ({ variables }, say) =>
    variables.length > 0
      ? `only ${say.names(variables)} ${variables.length === 1 ? 'shares' : 'share'} no value with another`
      : 'every domain overlaps another',
  'values-example': ({ variables, values }, say) =>
    variables.length > 0
      ? `${say.names(variables)} can ${values.length > 1 ? 'differ, as' : 'be'} ${say.values(variables[0], values)}`
      : 'any number of values is enough',
  'values-short': ({ variables, values: [most, ...values] }, say) =>
    variables.length > 0
      ? `${say.names(variables)} have only ${say.values(variables[0], values)}, so there ${most === 1 ? 'is' : 'are'} at most ${count(most, 'value')}`
      : `there ${most === 1 ? 'is' : 'are'} only ${count(most, 'variable')}`,
  'values-spoken-for': ({ variables, values: [most, ...values] }, say) =>
    `${say.names(variables)} already ${variables.length === 1 ? 'gives' : 'give'} ${say.values(variables[0], values)}, and the list needs ${count(most, 'distinct value')}`,
  'values-exact': () => 'the fewest and the most values possible both equal the number asked for',
};
