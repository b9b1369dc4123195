import type { Domains, Var } from '../../engine/domains.ts';
import { boundsOf, domainOf, minOf } from '../../engine/legacy.ts';
import type { Evidence } from '../../engine/legacy.ts';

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
export function mayEscape(domains: Domains, { strict, sizes }: Boxes, box: number): boolean {
  if (strict) return false;
  for (let axis = 0; axis < sizes[box].length; axis++) {
    if (domains.contains(sizes[box][axis], 0)) return true;
  }
  return false;
}

/** Evidence that rests on the least that `involved` cover. The first may have used its holes. */
export function explainBoxes(boxes: Boxes, finding: string, involved: readonly number[]): Evidence {
  const premises = involved.flatMap((box, at) => [
    ...boxes.origins[box].map(at === 0 ? domainOf : boundsOf),
    ...boxes.sizes[box].map(boxes.strict ? minOf : domainOf),
  ]);
  const variables = involved.map((box) => boxes.origins[box][0]);
  return { kind: `${boxes.noun}-${finding}`, variables, values: involved, premises };
}
