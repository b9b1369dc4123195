import type { Evidence } from '../../../solver-worker/api.ts';
import type { Phrases } from '../phrase.ts';
import { listOf, type Wording } from '../wording.ts';

function assignment({ variables, values }: Evidence, say: Wording): string {
  const parts = variables.flatMap((variable, i) =>
    say.model.variables[variable].origin === 'constant'
      ? []
      : [say.restriction({ variable, relation: '=', value: values[i] })],
  );
  return parts.length > 0 ? listOf(parts) : 'its constants';
}

/** What the reification scheme and the engine themselves give as evidence. */
export const phrases: Phrases = {
  scope: ({ variables }, say) => {
    const named = [...new Set(variables)].filter(
      (x) => say.model.variables[x].origin !== 'constant',
    );
    return named.length > 0
      ? `the values left to ${say.names(named)} require it`
      : 'its constants require it';
  },
  unfixed: ({ variables }, say) => `${say.name(variables[0])} is not fixed`,
  'ground-true': (evidence, say) => `it holds for ${assignment(evidence, say)}`,
  'ground-false': (evidence, say) => `it is false for ${assignment(evidence, say)}`,
  'no-clash-left': () => 'some pair must break the constraint, and no pair can',
  'must-clash': ({ variables: [item, ...partners] }, say) =>
    `the only way left to break the constraint is ${say.name(item)} against ${say.names(partners, 'or')}`,
};
