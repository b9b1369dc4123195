import type { Domains, Var } from '../engine/domains.ts';
import type { Reason } from '../engine/reason.ts';
import type { Store } from '../engine/store.ts';

/** Narrower domains are compared 32 values at a time, and wider ones run by run. */
const WIDEST_BY_WORDS = 512;

/** Whether x + offset = y for some values of the two. */
export function canMeet(domains: Domains, x: Var, offset: number, y: Var): boolean {
  const last = Math.min(domains.max(x), domains.max(y) - offset);
  let value = Math.max(domains.min(x), domains.min(y) - offset);
  if (value > last) return false;
  if (last - value < 32) {
    return (domains.word(x, value) & domains.word(y, value + offset)) !== 0;
  }
  while (value <= last) {
    value = domains.next(x, value - 1);
    if (domains.contains(y, value + offset)) return value <= last;
    value = domains.next(y, value + offset) - offset;
  }
  return false;
}

/** Removes from `target` every value that is not `offset` more than one of `source`. */
export function keepShifted(
  store: Store,
  source: Var,
  offset: number,
  target: Var,
  reason: Reason,
  detail: number = 0,
): boolean {
  const first = store.min(target);
  if (store.max(target) - first < 32) {
    return store.removeWord(target, first, ~store.word(source, first - offset), reason, detail);
  }
  if (!store.setMin(target, store.lower(source) + offset, reason, detail)) return false;
  if (!store.setMax(target, store.upper(source) + offset, reason, detail)) return false;
  if (!store.hasHoles(source)) return true;
  const last = store.max(target);
  if (last - store.min(target) < WIDEST_BY_WORDS) {
    for (let base = store.min(target); base <= last; base += 32) {
      if (!store.removeWord(target, base, ~store.word(source, base - offset), reason, detail))
        return false;
    }
    return true;
  }
  for (let end = store.runEnd(source, store.min(source)); end < store.max(source);) {
    const start = store.next(source, end);
    if (!store.removeRange(target, end + 1 + offset, start - 1 + offset, reason, detail))
      return false;
    end = store.runEnd(source, start);
  }
  return true;
}
