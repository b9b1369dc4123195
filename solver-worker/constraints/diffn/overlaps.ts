import type { RangeUnion } from '../../algorithms/range-union.ts';
import { type DomainReader, Widening } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Clashes } from '../../reification/clashes.ts';
import type { Boxes } from './boxes.ts';

/**
 * Two boxes overlap when on every axis each begins before the other ends. The axes are independent,
 * and the greatest sizes are the best, so on each it is a matter of two origins close enough.
 */
export class Overlaps implements Clashes {
  readonly items: readonly (readonly Var[])[];
  readonly neighboursOnly = false;
  /** The origins that `canMeet` last found. */
  private first = 0;
  private second = 0;

  /** @param seesHoles If not, it is the printed condition on bounds. */
  constructor(
    private readonly domains: DomainReader,
    private readonly boxes: Boxes,
    private readonly seesHoles: boolean,
  ) {
    this.items = boxes.origins.map((origin, box) => [...origin, ...boxes.sizes[box]]);
  }

  canClash(i: number, j: number): boolean {
    for (let axis = 0; axis < this.boxes.axes; axis++) if (!this.canMeet(i, j, axis)) return false;
    return true;
  }

  watchClash(i: number, j: number, watches: Literals): void {
    for (let axis = 0; axis < this.boxes.axes; axis++) {
      this.canMeet(i, j, axis);
      this.watchBox(i, j, axis, this.first, this.second, watches);
      this.watchBox(j, i, axis, this.second, this.first, watches);
    }
  }

  addSupports(i: number, j: number, box: number, position: number, supports: RangeUnion): void {
    const { axes } = this.boxes;
    const other = box === i ? j : i;
    if (position < axes) return this.addOrigins(box, other, position, supports);
    const least = this.leastSize(box, other, position - axes);
    if (this.boxes.strict) return supports.add(least, Infinity);
    supports.add(least, -1);
    supports.add(Math.max(least, 1), Infinity);
  }

  explainClash(i: number, j: number): Explanation {
    const places = this.boxes.origins[i].flatMap((_, axis) => {
      this.canMeet(i, j, axis);
      return [this.first, this.second];
    });
    const origins = [this.items[i][0], this.items[j][0]];
    return this.boxes.noun === 'task'
      ? { kind: 'task-may-overlap', tasks: [i, j], starts: origins, times: places }
      : { kind: 'box-may-overlap', boxes: [i, j], origins, places };
  }

  explainApart(why: Premises): void {
    const { boxes, items } = this;
    const widening = new Widening(why);
    for (const size of boxes.sizes.flat()) {
      if (boxes.strict || why.domains.max(size) !== 0) widening.keepMax(size);
      else widening.keepDomain(size);
    }
    for (const x of boxes.origins.flat()) {
      if (this.seesHoles) widening.keepDomain(x);
      else widening.keepBounds(x);
    }
    const widened = new Overlaps(widening, boxes, true);
    const isApart = (box: number): boolean =>
      items.every((_, other) => other === box || !widened.canClash(box, other));
    widening.conclude(
      (x) => items.every((item, box) => !item.includes(x) || isApart(box)),
      items.length / 2,
    );
  }

  /** The greatest size with which the box can overlap; -Infinity if there is none. */
  private reach(box: number, axis: number): number {
    const { domains } = this;
    const size = this.boxes.sizes[box][axis];
    if (this.boxes.strict || domains.max(size) !== 0) return domains.max(size);
    return domains.isFixed(size) ? -Infinity : domains.previous(size, 0);
  }

  private canMeet(i: number, j: number, axis: number): boolean {
    const { domains } = this;
    const x = this.boxes.origins[i][axis];
    const y = this.boxes.origins[j][axis];
    // They meet when y - x is in low..high.
    const low = 1 - this.reach(j, axis);
    const high = this.reach(i, axis) - 1;
    if (!this.seesHoles) {
      this.first = Math.min(Math.max(domains.min(x), domains.min(y) - high), domains.max(x));
      this.second = Math.min(Math.max(domains.min(y), this.first + low), domains.max(y));
      return domains.min(y) - domains.max(x) <= high && domains.max(y) - domains.min(x) >= low;
    }
    if (low > high) return false;
    // From the top down, since search tends to remove small values first.
    for (let a = domains.max(x); a >= domains.min(x);) {
      const b = domains.previous(y, a + high + 1);
      if (b < domains.min(y)) return false;
      if (b >= a + low) {
        this.first = a;
        this.second = b;
        return true;
      }
      a = domains.previous(x, b - low + 1);
    }
    return false;
  }

  /** Keeps `box` able to reach past the origin of `other`. */
  private watchBox(
    box: number,
    other: number,
    axis: number,
    origin: number,
    otherOrigin: number,
    watches: Literals,
  ): void {
    const { domains } = this;
    const { origins, sizes, strict } = this.boxes;
    const reach = this.reach(box, axis);
    const x = origins[box][axis];
    const y = origins[other][axis];
    if (this.seesHoles) watches.canEqual(x, origin);
    else {
      origin = Math.max(domains.min(x), domains.min(y) - reach + 1);
      otherOrigin = Math.min(domains.max(y), origin + reach - 1);
      watches.canBeAtLeast(x, origin);
      watches.canBeAtMost(y, otherOrigin);
    }
    const needed = Math.max(otherOrigin - origin + 1, domains.min(sizes[box][axis]));
    if (strict) watches.canBeAtLeast(sizes[box][axis], needed);
    else if (reach > 0) watches.canBeAtLeast(sizes[box][axis], Math.max(needed, 1));
    else watches.canEqual(sizes[box][axis], reach);
  }

  private addOrigins(box: number, other: number, axis: number, supports: RangeUnion): void {
    const { domains } = this;
    const y = this.boxes.origins[other][axis];
    for (let first = domains.min(y); first <= domains.max(y);) {
      const last = this.seesHoles ? domains.runEnd(y, first) : domains.max(y);
      supports.add(first - this.reach(box, axis) + 1, last + this.reach(other, axis) - 1);
      first = domains.next(y, last);
    }
  }

  /** One more than the least distance from the box's origin to one of `other` that reaches it. */
  private leastSize(box: number, other: number, axis: number): number {
    const { domains } = this;
    const x = this.boxes.origins[box][axis];
    const y = this.boxes.origins[other][axis];
    if (!this.seesHoles) return domains.min(y) - domains.max(x) + 1;
    const low = 1 - this.reach(other, axis);
    let distance = Infinity;
    for (let first = domains.min(x); first <= domains.max(x);) {
      const last = domains.runEnd(x, first);
      const nearest = domains.next(y, first + low - 1);
      if (nearest <= domains.max(y)) distance = Math.min(distance, Math.max(low, nearest - last));
      first = domains.next(x, last);
    }
    return distance + 1;
  }
}
