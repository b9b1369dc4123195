import type { Engine } from '../../engine/engine.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Reason } from '../../engine/reason.ts';
import { areNarrow } from '../recall.ts';
import { type Boxes, scopeOf } from './boxes.ts';
import { FreeSpace } from './free-space.ts';
import { PastSpace } from './past-space.ts';
import { explainBoxes } from './refutations.ts';

/** No two boxes overlap: each bound of an origin must have a place clear of the compulsory parts. */
export class NoOverlap extends Propagator {
  private readonly space: FreeSpace;
  /** The box whose size is being cut. */
  private resized = 0;

  private readonly blocked: Reason;
  private readonly noPlace: Reason = {
    explain: (why) => explainBoxes(why, this.boxes, 'no-place', this.space.involved()),
  };
  private readonly tooLarge: Reason = {
    explain: (why, other) => explainBoxes(why, this.boxes, 'blocked', [this.resized, other]),
  };

  constructor(
    engine: Engine,
    private readonly boxes: Boxes,
  ) {
    super(engine, scopeOf(boxes), SUPERLINEAR_TIME);
    this.space = new FreeSpace(engine, boxes);
    let pastSpace: PastSpace | undefined;
    this.blocked = {
      explain: (why) => explainBoxes(why, boxes, 'blocked', this.space.involved()),
      recall: areNarrow(engine, this.scope)
        ? (past, box) => (pastSpace ??= new PastSpace(past, boxes)).cite(past, box)
        : undefined,
    };
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, space } = this;
    const { origins, sizes, axes } = this.boxes;
    space.read();
    for (let box = 0; box < origins.length; box++) {
      if (space.focus(box) && !this.pruneOrigin(box)) return false;
      for (let axis = 0; axis < axes; axis++) {
        if (!engine.isFixed(sizes[box][axis]) && !this.pruneSize(box, axis)) return false;
      }
    }
    return true;
  }

  private pruneOrigin(box: number): boolean {
    const { engine, space, boxes } = this;
    for (let axis = 0; axis < boxes.axes; axis++) {
      const x = boxes.origins[box][axis];
      if (axis > 0 && engine.isFixed(x)) continue;
      if (!this.sweep(axis, false) || !engine.setMin(x, space.point[axis], this.blocked, box))
        return false;
      if (engine.isFixed(x)) continue;
      if (!this.sweep(axis, true) || !engine.setMax(x, space.point[axis], this.blocked, box))
        return false;
    }
    space.readBox(box);
    return true;
  }

  private sweep(axis: number, descending: boolean): boolean {
    return this.space.sweep(axis, descending) || this.engine.fail(this.noPlace);
  }

  /** A box must end before any other that it can pass in no other way. */
  private pruneSize(box: number, axis: number): boolean {
    const { engine, boxes, space } = this;
    const size = boxes.sizes[box][axis];
    for (let other = 0; other < boxes.origins.length; other++) {
      if (other === box || space.isSolid[other] === 0 || !this.isAhead(box, other, axis)) continue;
      const gap = space.latest[other * boxes.axes + axis] - engine.min(boxes.origins[box][axis]);
      const greatest = boxes.strict ? gap : Math.max(gap, 0);
      this.resized = box;
      if (!engine.setMax(size, greatest, this.tooLarge, other)) return false;
    }
    return true;
  }

  /** Whether the two can be kept apart only by `box` ending first on that axis. */
  private isAhead(box: number, other: number, main: number): boolean {
    const { latest, earliestEnds } = this.space;
    const { axes, sizes, strict } = this.boxes;
    for (let axis = 0; axis < axes; axis++) {
      if (earliestEnds[other * axes + axis] <= latest[box * axes + axis]) return false;
      if (axis === main) continue;
      if (earliestEnds[box * axes + axis] <= latest[other * axes + axis]) return false;
      if (!strict && this.engine.contains(sizes[box][axis], 0)) return false;
    }
    return true;
  }
}
