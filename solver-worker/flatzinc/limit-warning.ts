import type { Diagnostic } from '../diagnostic.ts';
import type { Domains } from '../engine/domains.ts';
import { MAX_INT, MIN_INT } from '../engine/limits.ts';
import type { Search } from '../engine/search/search.ts';
import type { FlatModel } from './model.ts';
import type { PostedModel } from './post.ts';

/**
 * A warning for a finished search whose claim (no solution, no other, no better) may hold only
 * within the engine's range, because the constraints leave some variable unbounded.
 */
export function limitWarning(
  flat: FlatModel,
  posted: PostedModel,
  domains: Domains,
  search: Search,
): Diagnostic | null {
  if (search.outcome === null || search.nodes === 1) return null;
  const { objective } = posted;
  const unbounded = flat.variables.find(({ domain }, i) => {
    const x = posted.variables[i];
    // A solution bounds the objective on its worse side.
    const bounded = x === objective?.variable && search.best !== null ? objective.goal : null;
    // A global may have nudged the bound off the limit, so near it is enough.
    const openBelow = (domain?.[0]?.[0] ?? -Infinity) < MIN_INT && domains.min(x) < MIN_INT / 2;
    const openAbove = (domain?.at(-1)?.[1] ?? Infinity) > MAX_INT && domains.max(x) > MAX_INT / 2;
    return (openBelow && bounded !== 'maximize') || (openAbove && bounded !== 'minimize');
  });
  if (unbounded === undefined) return null;
  const subject = unbounded.id.startsWith('X_INTRODUCED_') ? 'A variable' : unbounded.id;
  return {
    severity: 'warning',
    message: `${subject} can lie outside ${MIN_INT}..${MAX_INT}. The search is complete within that range only.`,
    span: unbounded.span,
  };
}
