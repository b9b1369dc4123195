import type { PermutationKinds, Evidence } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';
import type { Wording } from '../wording.ts';

/** The variables of one list that are confined, and their only partners in the other. */
function sides({ variables, values: [confined] }: Evidence, say: Wording): [string, string] {
  return [say.names(variables.slice(0, confined)), say.names(variables.slice(confined))];
}

export const permutationPhrases: Phrases<keyof PermutationKinds> = {
  pairing: ({ variables, values }, say) => {
    const shared = values.slice(0, values.length / 2).sort((a, b) => a - b);
    return shared.length > 0
      ? `both lists can hold ${say.values(variables[0], shared)}`
      : 'there is nothing to pair';
  },
  'too-few-partners': (evidence, say) => {
    const [confined, partners] = sides(evidence, say);
    return partners === ''
      ? `nothing in the other list can equal ${confined}`
      : `${confined} have only ${partners} to pair with`;
  },
  'partners-taken': (evidence, say) => {
    const [confined, partners] = sides(evidence, say);
    if (confined === '') return 'the other list has no such value';
    return `only ${partners} could match it, and ${confined} ${evidence.values[0] === 1 ? 'has no other partner' : 'need them all'}`;
  },
  'same-values': () => 'the two lists hold the same values',
  'nearly-same-values': ({ variables: [x], values: [value] }, say) =>
    `with ${say.value(x, value)} the two lists would hold the same values`,
};
