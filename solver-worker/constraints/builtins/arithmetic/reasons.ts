import { explainMinimally, type Refuter } from '../../../algorithms/deletion-filter.ts';
import type { Var } from '../../../engine/domains.ts';
import { MAX_INT, MIN_INT } from '../../../engine/limits.ts';
import { intersectRanges, normalizeRanges, type Range } from '../../../engine/ranges.ts';
import type { Explanation, Premises } from '../../../engine/reason.ts';

/** The boxes that one test may look at. A bound whose test runs out is kept. */
const EFFORT = 150;
/** Enough for the signs alone. A declared bound blames nothing, and only lengthens a sentence. */
const EFFORT_IF_DECLARED = 12;

export interface Image {
  /**
   * A range that holds every `x op y`, or null if there is none. Each operand is all negative, all
   * positive, or 0. It should be exact for single values.
   */
  image(x: Range, y: Range): Range | null;
}

/** Why `z = x op y` prunes, given that the bounds of `read` together imply it. */
export function explainOperation(
  why: Premises,
  operation: Image,
  scope: readonly Var[],
  read: readonly Var[],
): Explanation {
  explainMinimally(why, operationRefuter(operation, scope), (draft) =>
    addNeededBounds(draft, operation, scope, read),
  );
  return why.given();
}

export function operationRefuter(operation: Image, [x, y, z]: readonly Var[]): Refuter {
  return {
    cost: 8 * EFFORT,
    refutes: (domainOf) => isRefuted(operation, domainOf(x), domainOf(y), domainOf(z), EFFORT),
  };
}

/** Drops each bound in turn, if a search by bisection still finds nothing against the claim. */
function addNeededBounds(
  why: Premises,
  operation: Image,
  [x, y, z]: readonly Var[],
  read: readonly Var[],
): void {
  const { domains, pruned } = why;
  const declaredOf = (v: Var): [number, number] => [domains.declaredMin(v), domains.declaredMax(v)];
  const bounds = new Map(read.map((v) => [v, [domains.min(v), domains.max(v)]]));
  const suspects = why.ruledOut;
  const valuesOf = (v: Var): readonly Range[] => {
    const [min, max] = bounds.get(v) ?? declaredOf(v);
    return intersectRanges(v === pruned ? suspects : widened(domains.declared(v)), [[min, max]]);
  };
  const relax = (ends: number[], side: number, to: number, effort: number): boolean => {
    const before = ends[side];
    ends[side] = to;
    if (isRefuted(operation, valuesOf(x), valuesOf(y), valuesOf(z), effort)) return true;
    ends[side] = before;
    return false;
  };

  for (const [v, ends] of bounds) {
    declaredOf(v).forEach((end, side) => ends[side] === end || relax(ends, side, end, EFFORT));
  }
  for (const [v, ends] of bounds) {
    declaredOf(v).forEach((end, side) => {
      const limit = side === 0 ? MIN_INT : MAX_INT;
      if (ends[side] === end) {
        if (end === limit || v === pruned || domains.isConstant(v)) return;
        if (relax(ends, side, limit, EFFORT_IF_DECLARED)) return;
      }
      if (side === 0) why.atLeast(v, ends[side]);
      else why.atMost(v, ends[side]);
    });
  }
}

/** A domain with its holes, but without its bounds. */
function widened(domain: readonly Range[]): Range[] {
  const last = domain[domain.length - 1][1];
  return normalizeRanges([[MIN_INT, domain[0][0]], ...domain, [last, MAX_INT]]);
}

/** Whether `x op y` is sure to miss `zs`. */
function isRefuted(
  operation: Image,
  xs: readonly Range[],
  ys: readonly Range[],
  zs: readonly Range[],
  effort: number,
): boolean {
  const boxes = bySign(xs).flatMap((x) => bySign(ys).map((y) => [x, y]));
  for (let box = boxes.pop(); box !== undefined; box = boxes.pop()) {
    if (effort-- === 0) return false;
    const [x, y] = box;
    const image = operation.image(x, y);
    if (image === null || hullWithin(zs, ...image).length === 0) continue;
    if (x[0] === x[1] && y[0] === y[1]) return false;
    // The narrower operand goes first: once it is a single value, images are nearly exact.
    if (y[0] === y[1] || (x[0] < x[1] && x[1] - x[0] < y[1] - y[0])) {
      for (const half of halves(xs, x)) boxes.push([half, y]);
    } else {
      for (const half of halves(ys, y)) boxes.push([x, half]);
    }
  }
  return true;
}

function bySign(values: readonly Range[]): Range[] {
  return [
    ...hullWithin(values, MIN_INT, -1),
    ...hullWithin(values, 0, 0),
    ...hullWithin(values, 1, MAX_INT),
  ];
}

function halves(values: readonly Range[], [from, to]: Range): Range[] {
  const middle = Math.floor((from + to) / 2);
  return [...hullWithin(values, from, middle), ...hullWithin(values, middle + 1, to)];
}

/** The least range that holds those of `values` in `from..to`; none if there are none. */
function hullWithin(values: readonly Range[], from: number, to: number): Range[] {
  const met = values.filter(([min, max]) => max >= from && min <= to);
  if (met.length === 0) return [];
  return [[Math.max(met[0][0], from), Math.min(met[met.length - 1][1], to)]];
}

/** The image of an operation that is monotone in each operand while the signs stay the same. */
export function imageByCorners(x: Range, y: Range, apply: (x: number, y: number) => number): Range {
  const corners = [apply(x[0], y[0]), apply(x[0], y[1]), apply(x[1], y[0]), apply(x[1], y[1])];
  return [Math.min(...corners), Math.max(...corners)];
}
