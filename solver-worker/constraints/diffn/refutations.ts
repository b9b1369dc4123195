import type { Domains } from '../../engine/domains.ts';
import type { Refutation } from '../../reification/refutation-check.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { type Boxes, explainBoxes } from './boxes.ts';
import { FreeSpace } from './free-space.ts';

/** As printed: two boxes overlap wherever they go. */
export class PairMustOverlap implements Refutation {
  private readonly space: FreeSpace;
  private i = 0;
  private j = 0;

  constructor(
    domains: Domains,
    private readonly boxes: Boxes,
  ) {
    this.space = new FreeSpace(domains, boxes);
  }

  succeeds(): boolean {
    const { isSolid } = this.space;
    this.space.read();
    for (this.i = 0; this.i < isSolid.length; this.i++) {
      if (isSolid[this.i] === 0) continue;
      for (this.j = this.i + 1; this.j < isSolid.length; this.j++) {
        if (isSolid[this.j] === 1 && this.mustOverlap(this.i, this.j)) return true;
      }
    }
    return false;
  }

  explain(): Evidence {
    return explainBoxes(this.boxes, 'must-overlap', [this.i, this.j]);
  }

  private mustOverlap(i: number, j: number): boolean {
    const { latest, earliestEnds } = this.space;
    const { axes } = this.boxes;
    for (let axis = 0; axis < axes; axis++) {
      if (earliestEnds[i * axes + axis] <= latest[j * axes + axis]) return false;
      if (earliestEnds[j * axes + axis] <= latest[i * axes + axis]) return false;
    }
    return true;
  }
}

/** Every origin of some box is forbidden by one other box or another. */
export class NoPlaceLeft implements Refutation {
  private readonly space: FreeSpace;

  constructor(
    domains: Domains,
    private readonly boxes: Boxes,
  ) {
    this.space = new FreeSpace(domains, boxes);
  }

  succeeds(): boolean {
    const { space } = this;
    space.read();
    for (let box = 0; box < this.boxes.origins.length; box++) {
      if (space.focus(box) && !space.sweep(0, false)) return true;
    }
    return false;
  }

  explain(): Evidence {
    return explainBoxes(this.boxes, 'no-place', this.space.involved());
  }
}
