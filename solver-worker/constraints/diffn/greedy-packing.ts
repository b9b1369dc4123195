import { KeyOrder } from '../../algorithms/key-order.ts';
import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation } from '../../engine/reason.ts';
import type { Attempt } from '../../reification/refutation-check.ts';
import type { Boxes } from './boxes.ts';
import { FreeSpace } from './free-space.ts';

/** Tries for a packing: the box with the fewest places first, each at its first free origin. */
export class GreedyPacking implements Attempt {
  private readonly space: FreeSpace;
  private readonly byFreedom: KeyOrder;
  /** For each box and axis, where it was put. */
  private readonly chosen: Float64Array;
  private readonly isPlaced: Uint8Array;

  constructor(
    private readonly domains: Domains,
    private readonly boxes: Boxes,
  ) {
    const count = boxes.origins.length;
    this.space = new FreeSpace(domains, boxes);
    this.byFreedom = new KeyOrder(count);
    this.chosen = new Float64Array(count * boxes.axes).fill(Infinity);
    this.isPlaced = new Uint8Array(count);
  }

  succeeds(watches: Literals): boolean {
    const { domains, byFreedom, chosen } = this;
    const { origins, sizes, axes, strict } = this.boxes;
    for (let box = 0; box < origins.length; box++) {
      byFreedom.keys[box] = 1;
      for (let axis = 0; axis < axes; axis++)
        byFreedom.keys[box] *= domains.size(origins[box][axis]);
    }
    byFreedom.sort();
    // Mending the last packing moves the fewest watches.
    if (!this.complete()) {
      chosen.fill(Infinity);
      if (!this.complete()) return false;
    }
    for (let box = 0; box < origins.length; box++) {
      for (let axis = 0; axis < axes; axis++) {
        const size = sizes[box][axis];
        watches.canEqual(origins[box][axis], chosen[box * axes + axis]);
        if (!strict && domains.contains(size, 0)) watches.canEqual(size, 0);
        else watches.canBeAtMost(size, domains.min(size));
      }
    }
    return true;
  }

  explain(): Explanation {
    const { origins, noun } = this.boxes;
    const places = Array.from(this.chosen);
    if (noun === 'task') return { kind: 'schedule', starts: origins.flat(), times: places };
    return { kind: 'packing', origins: origins.flat(), places };
  }

  /** Keeps the chosen origins that are still free, then places the other boxes. */
  private complete(): boolean {
    const { space, isPlaced } = this;
    const { items } = this.byFreedom;
    space.read();
    for (let i = 0; i < items.length; i++) {
      isPlaced[i] = this.canStay(items[i]) ? 1 : 0;
      if (isPlaced[i] === 1) space.place(items[i]);
    }
    for (let i = 0; i < items.length; i++) {
      if (isPlaced[i] === 1) continue;
      space.focus(items[i]);
      if (!space.sweep(0, false)) return false;
      space.place(items[i]);
      this.chosen.set(space.point, items[i] * this.boxes.axes);
    }
    return true;
  }

  private canStay(box: number): boolean {
    const { space } = this;
    const { origins, axes } = this.boxes;
    for (let axis = 0; axis < axes; axis++) {
      space.point[axis] = this.chosen[box * axes + axis];
      if (!this.domains.contains(origins[box][axis], space.point[axis])) return false;
    }
    return !space.focus(box) || space.isPointFree();
  }
}
