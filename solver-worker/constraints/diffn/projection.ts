import { type DomainReader, leastOf } from '../../algorithms/widening.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import { ResourceRefutation } from '../cumulative/refutations.ts';
import { type Finding, Resource } from '../cumulative/resource.ts';
import { among, type Boxes } from './boxes.ts';
import { NoPlaceLeft, wholeCallOf } from './refutations.ts';

/**
 * The boxes seen along one axis, as tasks: each is as tall as its cross-section, and the capacity is
 * the cross-section of the space that they all lie in. Energy is then area, or volume.
 */
export class Projection extends Resource {
  constructor(
    domains: DomainReader,
    private readonly boxes: Boxes,
    private readonly axis: number,
  ) {
    super(
      domains,
      boxes.origins.map((origin) => origin[axis]),
      boxes.sizes.map((size) => size[axis]),
    );
  }

  /** Only the boxes of the finding matter, each cut to its least size: they lie in no more space. */
  explain(why: Premises, finding: Finding): Explanation {
    const { kind, from, to, amount, limit, tasks: boxes } = finding;
    const { axis } = this;
    const involved = among(this.boxes, boxes);
    const widening = this.keepTimes(why, finding);
    for (const size of involved.sizes.flat()) widening.keepMin(size);
    for (const x of involved.origins.flatMap((origin) => origin.toSpliced(axis, 1)))
      widening.keepBounds(x);
    const least = { ...involved, sizes: involved.sizes.map((size) => size.map(leastOf)) };
    const refutations = [
      new ResourceRefutation(new Projection(widening, least, axis)),
      new NoPlaceLeft(widening, involved),
    ];
    const cost = boxes.length * (2 + boxes.length / 16);
    widening.conclude(
      () => refutations.some((refutation) => refutation.succeeds()),
      cost,
      wholeCallOf(this.boxes),
    );

    const origins = boxes.map((box) => this.starts[box]);
    const slab = kind === 'least-load' ? 'overload' : kind;
    return { kind: `slab-${slab}`, boxes, origins, axis, from, to, amount, limit };
  }

  protected readHeights(): void {
    const { domains, height } = this;
    const { origins, sizes, axes } = this.boxes;
    let capacity = 1;
    for (let box = 0; box < origins.length; box++) height[box] = 1;
    for (let axis = 0; axis < axes; axis++) {
      if (axis === this.axis) continue;
      let first = Infinity;
      let end = -Infinity;
      for (let box = 0; box < origins.length; box++) {
        first = Math.min(first, domains.min(origins[box][axis]));
        end = Math.max(end, domains.max(origins[box][axis]) + domains.max(sizes[box][axis]));
        height[box] *= Math.max(domains.min(sizes[box][axis]), 0);
      }
      capacity *= Math.max(end - first, 0);
    }
    this.capacity = capacity;
    // In so vast a space the loads would be rounded.
    if (capacity * origins.length > Number.MAX_SAFE_INTEGER) height.fill(0);
  }
}
