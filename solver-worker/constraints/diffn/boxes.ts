import type { DomainReader } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';

/** The arguments of diffn: for each box, its origin and its size on each axis. */
export interface Boxes {
  readonly origins: readonly (readonly Var[])[];
  readonly sizes: readonly (readonly Var[])[];
  readonly axes: number;
  /** If not, a flat box (one with a size of 0) may lie anywhere. */
  readonly strict: boolean;
  /** Begins each evidence kind. The tasks of disjunctive are boxes on one axis. */
  readonly noun: 'box' | 'task';
}

export function scopeOf({ origins, sizes }: Boxes): Var[] {
  return origins.flatMap((origin, box) => [...origin, ...sizes[box]]);
}

/** The ground definition: of any two boxes, one ends before the other begins on some axis. */
export function areApart(boxes: Boxes, valueOf: (x: Var) => number): boolean {
  const solid = boxes.origins
    .map((origin, box) => ({ origin: origin.map(valueOf), size: boxes.sizes[box].map(valueOf) }))
    .filter(({ size }) => boxes.strict || !size.includes(0));
  const precedes = (a: (typeof solid)[0], b: (typeof solid)[0]): boolean =>
    a.origin.some((start, axis) => start + a.size[axis] <= b.origin[axis]);
  return solid.every((a, i) => solid.every((b, j) => j <= i || precedes(a, b) || precedes(b, a)));
}

/** Whether the box can still excuse itself by being flat. */
export function mayEscape(domains: DomainReader, { strict, sizes }: Boxes, box: number): boolean {
  if (strict) return false;
  for (let axis = 0; axis < sizes[box].length; axis++) {
    if (domains.contains(sizes[box][axis], 0)) return true;
  }
  return false;
}

/** The call on some of its boxes. */
export function among(boxes: Boxes, chosen: readonly number[]): Boxes {
  const origins = chosen.map((box) => boxes.origins[box]);
  return { ...boxes, origins, sizes: chosen.map((box) => boxes.sizes[box]) };
}
