import type { DomainReader } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';
import type { Past } from '../../engine/reason.ts';
import { citeAtLeast, citeAtMost, supposedMax, supposedMin } from '../recall.ts';
import type { Boxes } from './boxes.ts';
import { FreeSpace } from './free-space.ts';

/**
 * Why a box had no place, recalled: the sweep is repeated on the past domains, supposing that the
 * pruned variable takes a value that went. It goes through holes value by value.
 */
export class PastSpace implements DomainReader {
  private readonly space: FreeSpace;

  constructor(
    private past: Past,
    private readonly boxes: Boxes,
  ) {
    this.space = new FreeSpace(this, boxes);
  }

  cite(past: Past, box: number): void {
    const { space, boxes } = this;
    this.past = past;
    space.read();
    if (!space.focus(box) || space.sweep(0, false))
      throw new Error('diffn pruned a place that is free.');
    for (const x of boxes.origins[box]) this.citeDomain(x);
    for (const other of space.involved()) {
      for (let axis = 0; axis < boxes.axes; axis++) {
        const size = boxes.sizes[other][axis];
        if (boxes.strict || this.min(size) > 0) this.citeWithin(size, this.min(size), Infinity);
        else this.citeDomain(size);
        if (other !== box) this.citeObstacle(box, other, axis);
      }
    }
  }

  min(x: Var): number {
    return x === this.past.pruned ? this.next(x, -Infinity) : this.past.min(x);
  }

  max(x: Var): number {
    return x === this.past.pruned ? this.previous(x, Infinity) : this.past.max(x);
  }

  isFixed(x: Var): boolean {
    return this.min(x) === this.max(x);
  }

  contains(x: Var, value: number): boolean {
    return value >= this.min(x) && value <= this.max(x) && this.past.contains(x, value);
  }

  next(x: Var, value: number): number {
    const { past } = this;
    let next = Math.max(value + 1, supposedMin(past, x));
    while (next < past.max(x) && !past.contains(x, next)) next++;
    return next;
  }

  previous(x: Var, value: number): number {
    const { past } = this;
    let previous = Math.min(value - 1, supposedMax(past, x));
    while (previous > past.min(x) && !past.contains(x, previous)) previous--;
    return previous;
  }

  runEnd(x: Var, value: number): number {
    while (this.contains(x, value + 1)) value++;
    return value;
  }

  /** Only as much of `other` counts as lies in the way of the origins that `box` has. */
  private citeObstacle(box: number, other: number, axis: number): void {
    const { origins, sizes } = this.boxes;
    const x = origins[box][axis];
    const y = origins[other][axis];
    const latest = this.min(x) + this.min(sizes[box][axis]) - 1;
    const earliest = this.max(x) - this.min(sizes[other][axis]) + 1;
    this.citeWithin(y, Math.min(this.min(y), earliest), Math.max(this.max(y), latest));
  }

  /** The pruned variable is an origin of the box, so all of its domain is cited already. */
  private citeWithin(x: Var, min: number, max: number): void {
    if (x === this.past.pruned) return;
    this.past.atLeast(x, min);
    this.past.atMost(x, max);
  }

  private citeDomain(x: Var): void {
    const { past } = this;
    if (x !== past.pruned) return past.domain(x);
    const min = supposedMin(past, x);
    const max = supposedMax(past, x);
    citeAtLeast(past, x, min);
    citeAtMost(past, x, max);
    for (let value = min; value <= max; value++) if (!past.contains(x, value)) past.lacks(x, value);
  }
}
