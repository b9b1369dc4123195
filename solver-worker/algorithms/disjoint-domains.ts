import type { Var } from '../engine/domains.ts';
import { intersectRanges, normalizeRanges, type Range, subtractRanges } from '../engine/ranges.ts';
import type { Premises } from '../engine/reason.ts';

/**
 * Adds atoms under which no two of the variables share a value, given that their `why.supposed`
 * values are disjoint. Each variable in turn keeps all its declared values that no other one has
 * kept or needs, so none could keep more. The variable being pruned keeps only those that go.
 */
export function explainDisjoint(why: Premises, variables: readonly Var[]): void {
  const supposed = variables.map((x) => why.supposed(x));
  let spokenFor: readonly Range[] = normalizeRanges(supposed.flat());
  variables.forEach((x, i) => {
    if (x === why.pruned) return;
    const declared = why.domains.declared(x);
    const barred = subtractRanges(intersectRanges(declared, spokenFor), supposed[i]);
    const kept = subtractRanges(declared, barred);
    why.within(x, kept);
    spokenFor = normalizeRanges([...spokenFor, ...kept]);
  });
}
