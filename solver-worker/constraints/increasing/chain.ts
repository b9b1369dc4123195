import type { Refuter } from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import { NO_VARIABLE, type Premises } from '../../engine/reason.ts';

/** Any form of increasing: each variable plus `gap` is at most the next. A decreasing list is reversed. */
export interface Chain {
  readonly variables: readonly Var[];
  /** 1 for the strict forms, else 0. */
  readonly gap: number;
}

/** The ground definition. */
export function isInOrder({ variables, gap }: Chain, valueOf: (x: Var) => number): boolean {
  return variables.every((x, i) => i === 0 || valueOf(variables[i - 1]) + gap <= valueOf(x));
}

/** Gives each variable in turn its least value in order, until one has none. */
export function orderRefuter({ variables, gap }: Chain): Refuter {
  return {
    cost: 4 * variables.length,
    refutes(domainOf) {
      let floor = -Infinity;
      for (const x of variables) {
        const range = domainOf(x).find(([, max]) => max >= floor);
        if (range === undefined) return true;
        floor = Math.max(floor, range[0]) + gap;
      }
      return false;
    },
  };
}

/**
 * Adds the weakest bounds under which `lower + gap <= upper` whatever their values, and none on a
 * variable whose declared bound will do. A variable that loses a set of values is taken to have those.
 */
export function explainOrdered(why: Premises, lower: Var, gap: number, upper: Var): void {
  if (lower === upper) return;
  const { domains, removed } = why;
  const losing = why.claim === null ? why.pruned : NO_VARIABLE;
  if (lower === losing) return why.atLeast(upper, removed[removed.length - 1][1] + gap);
  if (upper === losing) return why.atMost(lower, removed[0][0] - gap);
  const threshold =
    domains.declaredMax(lower) + gap <= domains.min(upper)
      ? domains.declaredMax(lower)
      : Math.max(domains.max(lower), domains.declaredMin(upper) - gap);
  if (threshold < domains.declaredMax(lower)) why.atMost(lower, threshold);
  if (threshold + gap > domains.declaredMin(upper)) why.atLeast(upper, threshold + gap);
}
