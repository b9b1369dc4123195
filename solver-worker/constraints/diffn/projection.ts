import type { Domains } from '../../engine/domains.ts';
import type { Evidence, Premise } from '../../engine/legacy.ts';
import { type Finding, Resource } from '../cumulative/resource.ts';
import type { Boxes } from './boxes.ts';

/**
 * The boxes seen along one axis, as tasks: each is as tall as its cross-section, and the capacity is
 * the cross-section of the space that they all lie in. Energy is then area, or volume.
 */
export class Projection extends Resource {
  constructor(
    domains: Domains,
    private readonly boxes: Boxes,
    private readonly axis: number,
  ) {
    super(
      domains,
      boxes.origins.map((origin) => origin[axis]),
      boxes.sizes.map((size) => size[axis]),
    );
  }

  explain({ kind, from, to, amount, limit, tasks }: Finding): Evidence {
    const { origins, sizes } = this.boxes;
    const across = [...origins, ...sizes].flatMap((row) => row.toSpliced(this.axis, 1));
    const along = tasks.flatMap((box) => [this.starts[box], this.durations[box]]);
    const premises = [...along, ...across].map((variable, at): Premise => ({
      variable,
      facet: at === 0 && kind === 'no-place' ? 'domain' : 'bounds',
    }));
    return {
      kind: `slab-${kind}`,
      variables: tasks.map((box) => this.starts[box]),
      values: [this.axis, from, to, amount, limit, ...tasks],
      premises,
    };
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
