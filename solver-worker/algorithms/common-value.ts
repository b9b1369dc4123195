import type { Domains, Var } from '../engine/domains.ts';
import { intersectRanges, normalizeRanges, type Range, subtractRanges } from '../engine/ranges.ts';
import type { Premises } from '../engine/reason.ts';

/** No variable can take it. */
export const NO_VALUE = 0x7fffffff;

/** The least value in both domains, or `NO_VALUE`. It leaps over holes and never counts values. */
export function commonValue(domains: Domains, x: Var, y: Var): number {
  const last = Math.min(domains.max(x), domains.max(y));
  let value = Math.max(domains.min(x), domains.min(y));
  while (value <= last) {
    const inX = domains.next(x, value - 1);
    value = domains.next(y, inX - 1);
    if (value === inX && value <= last) return value;
  }
  return NO_VALUE;
}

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
