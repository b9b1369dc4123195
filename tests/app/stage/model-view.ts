import { Listing } from '../../../app/common/aliases.ts';

/** A wording over variables given as `label: domain`, or `label: {domain, ...}` for more. */
export function wordingOf(variables, rest = {}) {
  return new Listing({
    variables: Object.entries(variables).map(([label, given]) => ({
      label,
      name: label,
      kind: 'int',
      origin: 'declared',
      array: null,
      valueNames: null,
      span: null,
      ...(Array.isArray(given) ? { domain: given } : given),
    })),
    aliases: [],
    arrays: [],
    constraints: [],
    globals: [],
    calls: [],
    goal: 'satisfy',
    objective: null,
    ...rest,
  });
}
