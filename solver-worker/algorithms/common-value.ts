import type { Domains, Var } from '../engine/domains.ts';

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
