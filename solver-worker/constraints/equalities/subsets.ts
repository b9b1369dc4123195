import type { Var } from '../../engine/domains.ts';
import type { Range } from '../../engine/ranges.ts';
import type { Premises, Reason } from '../../engine/reason.ts';
import type { Store } from '../../engine/store.ts';

/** Removes from `x` all that `other` lacks. The reason gets `other` as its detail. */
export function keepWithin(store: Store, x: Var, other: Var, reason: Reason): boolean {
  let gapStart = -Infinity;
  for (let start = store.min(other); start <= store.max(other);) {
    if (!store.removeRange(x, gapStart, start - 1, reason, other)) return false;
    const end = store.runEnd(other, start);
    gapStart = end + 1;
    start = store.next(other, end);
  }
  return store.removeRange(x, gapStart, Infinity, reason, other);
}

/** Adds atoms under which `x` has none of these values: a bound for those beyond its bounds. */
export function explainLacking(why: Premises, x: Var, values: readonly Range[]): void {
  const { domains } = why;
  for (const [from, to] of values) {
    if (to < domains.declaredMin(x) || from > domains.declaredMax(x)) continue;
    if (from === to) why.lacks(x, from);
    else if (to < domains.min(x)) why.lacks(x, -Infinity, to);
    else if (from > domains.max(x)) why.lacks(x, from, Infinity);
    else why.lacks(x, from, to);
  }
}
