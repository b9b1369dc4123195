import { Matching } from '../../algorithms/matching.ts';
import type { DomainOf, Var } from '../../engine/domains.ts';
import { matchedValues, scratchCopy } from '../scratch.ts';

/** The variable-value graph, whose edges are the domains. */
export interface AllDifferentPicture {
  readonly kind: 'all-different';
  readonly variables: readonly Var[];
  /** A maximum matching, for when no check has one as its witness. Null for a variable left out. */
  readonly matched: readonly (number | null)[];
}

declare module '../pictures.ts' {
  interface Pictures {
    'all-different': AllDifferentPicture;
  }
}

export function allDifferentPicture(
  variables: readonly Var[],
  domainOf: DomainOf,
): AllDifferentPicture {
  const { scratch, copies } = scratchCopy(variables, domainOf);
  const matching = new Matching(scratch, copies);
  matching.maximize();
  const matched = matchedValues(matching, copies);
  return { kind: 'all-different', variables, matched };
}
