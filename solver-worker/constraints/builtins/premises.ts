import type { Var } from '../../engine/domains.ts';
import { MAX_INT, MIN_INT } from '../../engine/limits.ts';
import { intersectRanges, type Range, rangesSize, subtractRanges } from '../../engine/ranges.ts';
import type { Past, Premises } from '../../engine/reason.ts';

// The arguments that several builtins share. A declared bound blames no step, so a short reason
// recites those that it uses, for the sake of its sentence.

/** A call with more variables recites no declared bounds. */
export const MOST_RECITED = 8;

/** More values beyond a bound are ruled out by one atom, though it may blame more steps. */
const MOST_LISTED = 4;

/** Two domains that overlap in more values are named whole. */
const MOST_COMPARED = 256;

/** Of the values that a new bound rules out, the one next to it. */
export function nearestToRefute(why: Premises, values: readonly Range[] = why.ruledOut): number {
  return why.claim?.relation === '<=' ? values[0][0] : lastOf(values);
}

export function shifted(values: readonly Range[], offset: number): Range[] {
  return values.map(([from, to]) => [from + offset, to + offset]);
}

/** `x` has none of `values`. */
export function lacksAll(why: Premises, x: Var, values: readonly Range[]): void {
  const { domains } = why;
  if (values.length === 1 && values[0][0] === values[0][1]) return lacksOne(why, x, values[0][0]);
  const declared = domains.declared(x);
  const lost = intersectRanges(declared, values);
  if (lost.length === 0) return;
  const mostListed = domains.isFixed(x) ? 1 : MOST_LISTED;
  const suitsBound = (part: readonly Range[], cutOff: Range): boolean =>
    rangesSize(part) > mostListed ||
    rangesSize(part) === rangesSize(intersectRanges(declared, [cutOff]));
  let [min, max] = [-Infinity, Infinity];
  const below = intersectRanges(lost, [[-Infinity, domains.min(x)]]);
  if (below.length > 0 && suitsBound(below, [-Infinity, lastOf(below)]))
    why.atLeast(x, (min = lastOf(below) + 1));
  const above = intersectRanges(lost, [[domains.max(x), Infinity]]);
  if (above.length > 0 && suitsBound(above, [above[0][0], Infinity]))
    why.atMost(x, (max = above[0][0] - 1));
  for (const [from, to] of intersectRanges(lost, [[min, max]])) why.lacks(x, from, to);
}

/** The commonest case by far, without the work on sets. */
function lacksOne(why: Premises, x: Var, value: number): void {
  if (value === why.domains.declaredMin(x)) why.atLeast(x, value + 1);
  else if (value === why.domains.declaredMax(x)) why.atMost(x, value - 1);
  else why.lacks(x, value);
}

/** The declared bounds of `x` that keep it from some of `values`. */
export function reciteAgainst(why: Premises, x: Var, values: readonly Range[]): void {
  if (values.length === 0) return;
  const [min, max] = [why.domains.declaredMin(x), why.domains.declaredMax(x)];
  if (values[0][0] < min && min > MIN_INT) why.atLeast(x, min);
  if (lastOf(values) > max && max < MAX_INT) why.atMost(x, max);
}

/** The pruned variable is `source + offset`, and `source` lacks what would match. */
export function lacksCounterparts(why: Premises, source: Var, offset: number): void {
  const counterparts = shifted(why.ruledOut, -offset);
  const relation = why.claim?.relation;
  if (relation === '=') why.bounds(source);
  else if (relation === '>=') why.atLeast(source, lastOf(counterparts) + 1);
  else if (relation === '<=') why.atMost(source, counterparts[0][0] - 1);
  else lacksAll(why, source, counterparts);
  reciteAgainst(why, source, counterparts);
}

/** `x + offset` cannot equal `y`: each value that both were declared with is gone from one. */
export function areApart(why: Premises, x: Var, offset: number, y: Var): void {
  const { domains } = why;
  const shared = intersectRanges(shifted(domains.declared(x), offset), domains.declared(y));
  const [xMin, xMax] = [domains.min(x) + offset, domains.max(x) + offset];
  const [yMin, yMax] = [domains.min(y), domains.max(y)];
  const inX = intersectRanges(shared, shifted(domains.ranges(x), offset));
  const inY = intersectRanges(shared, domains.ranges(y));
  // What both have lost is left to the tighter bound, which is often needed anyway.
  const beyondY: Range[] = [];
  if (yMin > xMin) beyondY.push([-Infinity, yMin - 1]);
  if (yMax < xMax) beyondY.push([yMax + 1, Infinity]);
  let forX = subtractRanges(subtractRanges(shared, inX), beyondY);
  if (inX.length === 0) forX = shared;
  else if (inY.length === 0) forX = [];
  lacksAll(why, x, shifted(forX, -offset));
  lacksAll(why, y, subtractRanges(shared, forX));
}

/** The pruned variable is `source + offset`, which met the claim already. */
export function recallCopy(past: Past, source: Var, offset: number): void {
  const { relation } = past;
  const value = past.value - offset;
  if (relation === '!=') return past.lacks(source, value, past.to - offset);
  if (relation !== '<=') past.atLeast(source, value);
  if (relation !== '>=') past.atMost(source, value);
}

/** As `areApart`, of the past. */
export function recallApart(past: Past, x: Var, offset: number, y: Var): void {
  if (past.isFixed(x)) {
    past.bounds(x);
    return past.lacks(y, past.min(x) + offset);
  }
  if (past.isFixed(y)) return recallApart(past, y, 0 - offset, x);
  const from = Math.max(past.min(x), past.min(y) - offset);
  const to = Math.min(past.max(x), past.max(y) - offset);
  if (past.min(x) === from) past.atLeast(x, Math.min(from, to + 1));
  else past.atLeast(y, Math.min(from, to + 1) + offset);
  if (past.max(x) === to) past.atMost(x, to);
  else past.atMost(y, to + offset);
  if (to - from > MOST_COMPARED) {
    past.domain(x);
    return past.domain(y);
  }
  for (let value = from; value <= to; value++) {
    if (past.contains(x, value)) past.lacks(y, value + offset);
    else past.lacks(x, value);
  }
}

function lastOf(values: readonly Range[]): number {
  return values[values.length - 1][1];
}
