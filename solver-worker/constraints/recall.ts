/** What the recalled reasons of several constraints share. */
import type { Domains, Var } from '../engine/domains.ts';
import type { Past } from '../engine/reason.ts';

const WIDEST_WALKED = 4096;

/** Whether a reason can afford to go through these domains value by value. */
export function areNarrow(domains: Domains, variables: readonly Var[]): boolean {
  return variables.every((x) => domains.max(x) - domains.min(x) < WIDEST_WALKED);
}

/** The least value of `x`, supposing that the pruned variable takes one that went. Not for a claim `=`. */
export function supposedMin(past: Past, x: Var): number {
  return x === past.pruned ? Math.max(past.from, past.min(x)) : past.min(x);
}

export function supposedMax(past: Past, x: Var): number {
  return x === past.pruned ? Math.min(past.to, past.max(x)) : past.max(x);
}

/** Adds a bound that `supposedMin` meets, unless the supposition alone gives it. */
export function citeAtLeast(past: Past, x: Var, bound: number): void {
  if (x !== past.pruned || past.from < bound) past.atLeast(x, bound);
}

export function citeAtMost(past: Past, x: Var, bound: number): void {
  if (x !== past.pruned || past.to > bound) past.atMost(x, bound);
}
