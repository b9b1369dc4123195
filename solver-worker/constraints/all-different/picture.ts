import { Matching } from '../../algorithms/matching.ts';
import type { Var } from '../../engine/domains.ts';
import { Engine } from '../../engine/engine.ts';
import type { DomainOf } from '../definition.ts';

/** The variable-value graph, whose edges are the domains. */
export interface AllDifferentPicture {
  readonly kind: 'all-different';
  readonly variables: readonly Var[];
  /** A maximum matching, for when no check has one as its witness. Null for a variable left out. */
  readonly matched: readonly (number | null)[];
}

export function allDifferentPicture(
  variables: readonly Var[],
  domainOf: DomainOf,
): AllDifferentPicture {
  const scratch = new Engine();
  const copies = variables.map((x) => scratch.addVariable(domainOf(x)));
  const matching = new Matching(scratch, copies);
  matching.maximize();
  const matched = copies.map((_, i) => (matching.isMatched(i) ? matching.valueAt(i) : null));
  return { kind: 'all-different', variables, matched };
}
