import type { Matching } from '../algorithms/matching.ts';
import type { DomainOf, Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';

/** An engine with copies of a frame's domains, on which a picture runs the real algorithms. */
export function scratchCopy(
  variables: readonly Var[],
  domainOf: DomainOf,
): { scratch: Engine; copies: Var[] } {
  const scratch = new Engine();
  return { scratch, copies: variables.map((x) => scratch.addVariable(domainOf(x))) };
}

/** The value of each variable; null for one that is left out. */
export function matchedValues(matching: Matching, variables: readonly Var[]): (number | null)[] {
  return variables.map((_, i) => (matching.isMatched(i) ? matching.valueAt(i) : null));
}
