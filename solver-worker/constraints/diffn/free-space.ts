import type { DomainReader } from '../../algorithms/widening.ts';
import { type Boxes, mayEscape } from './boxes.ts';

const NO_REGION = -1;

/**
 * Where one box can still lie. Each other box forbids the origins at which the two would overlap
 * wherever it goes, and a sweep skips from one such region to the next (Beldiceanu and Carlsson,
 * 2001). Arrays hold one entry for each box or region, and each axis.
 */
export class FreeSpace {
  /** The free origin that `sweep` last found. */
  readonly point: Float64Array;
  /** Whether a box cannot escape by being flat. */
  readonly isSolid: Uint8Array;
  readonly leastSizes: Float64Array;
  /** A box always begins at or before `latest`, and ends at or after `earliestEnds`. */
  readonly latest: Float64Array;
  readonly earliestEnds: Float64Array;

  private box = 0;
  private regionCount = 0;
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;
  private readonly owners: Int32Array;
  private readonly wasHit: Uint8Array;
  private readonly jumps: Float64Array;
  /** The bounds of the origin of the box in focus. */
  private readonly firsts: Float64Array;
  private readonly lasts: Float64Array;

  constructor(
    private readonly domains: DomainReader,
    private readonly boxes: Boxes,
  ) {
    const { axes } = boxes;
    const count = boxes.origins.length;
    this.isSolid = new Uint8Array(count);
    this.owners = new Int32Array(count);
    this.wasHit = new Uint8Array(count);
    [this.leastSizes, this.latest, this.earliestEnds, this.lows, this.highs] = Array.from(
      { length: 5 },
      () => new Float64Array(count * axes),
    );
    [this.point, this.jumps, this.firsts, this.lasts] = Array.from(
      { length: 4 },
      () => new Float64Array(axes),
    );
  }

  read(): void {
    for (let box = 0; box < this.isSolid.length; box++) this.readBox(box);
  }

  readBox(box: number): void {
    const { domains, boxes } = this;
    const origin = boxes.origins[box];
    this.isSolid[box] = mayEscape(domains, boxes, box) ? 0 : 1;
    for (let axis = 0, at = box * boxes.axes; axis < boxes.axes; axis++, at++) {
      this.leastSizes[at] = domains.min(boxes.sizes[box][axis]);
      this.latest[at] = domains.max(origin[axis]);
      this.earliestEnds[at] = domains.min(origin[axis]) + this.leastSizes[at];
    }
  }

  /** Pretends, until the next reading, that the box is fixed at `point`. */
  place(box: number): void {
    const { axes } = this.boxes;
    for (let axis = 0, at = box * axes; axis < axes; axis++, at++) {
      this.latest[at] = this.point[axis];
      this.earliestEnds[at] = this.point[axis] + this.leastSizes[at];
    }
  }

  /** Collects the regions that are forbidden to a box; false if there are none. */
  focus(box: number): boolean {
    const { domains, isSolid, firsts, lasts, lows, highs, latest, earliestEnds, leastSizes } = this;
    const { axes, origins } = this.boxes;
    this.box = box;
    for (let axis = 0; axis < axes; axis++) {
      firsts[axis] = domains.min(origins[box][axis]);
      lasts[axis] = domains.max(origins[box][axis]);
    }
    let count = 0;
    for (let other = 0; isSolid[box] === 1 && other < isSolid.length; other++) {
      if (other === box || isSolid[other] === 0) continue;
      let axis = 0;
      for (; axis < axes; axis++) {
        const low = latest[other * axes + axis] - leastSizes[box * axes + axis] + 1;
        const high = earliestEnds[other * axes + axis] - 1;
        if (low > high || low > lasts[axis] || high < firsts[axis]) break;
        lows[count * axes + axis] = low;
        highs[count * axes + axis] = high;
      }
      if (axis === axes) this.owners[count++] = other;
    }
    this.regionCount = count;
    return count > 0;
  }

  /** Finds a free origin that is least on one axis, or greatest; false if there is none. */
  sweep(main: number, descending: boolean): boolean {
    const { point, jumps, firsts, lasts, lows, highs } = this;
    const { axes } = this.boxes;
    for (let region = 0; region < this.regionCount; region++) this.wasHit[region] = 0;
    for (let axis = 0; axis < axes; axis++) {
      point[axis] = descending ? lasts[axis] : firsts[axis];
      jumps[axis] = descending ? -Infinity : Infinity;
    }
    for (let region = this.regionAtPoint(); region !== NO_REGION; region = this.regionAtPoint()) {
      this.wasHit[region] = 1;
      for (let axis = 0, at = region * axes; axis < axes; axis++, at++) {
        jumps[axis] = descending
          ? Math.max(jumps[axis], lows[at])
          : Math.min(jumps[axis], highs[at]);
      }
      if (!this.advance(main, descending)) return false;
    }
    return true;
  }

  /** The box in focus, then those that the last sweep ran into. */
  involved(): number[] {
    const hit = this.owners.filter(
      (_, region) => region < this.regionCount && this.wasHit[region] === 1,
    );
    return [this.box, ...hit];
  }

  isPointFree(): boolean {
    return this.regionAtPoint() === NO_REGION;
  }

  private regionAtPoint(): number {
    const { point, lows, highs } = this;
    const { axes } = this.boxes;
    for (let region = 0; region < this.regionCount; region++) {
      let axis = 0;
      const at = region * axes;
      while (axis < axes && lows[at + axis] <= point[axis] && point[axis] <= highs[at + axis])
        axis++;
      if (axis === axes) return region;
    }
    return NO_REGION;
  }

  /** Moves like an odometer whose slowest wheel is `main`, past all that is known to be forbidden. */
  private advance(main: number, descending: boolean): boolean {
    const { domains, point, jumps, firsts, lasts } = this;
    const { axes, origins } = this.boxes;
    for (let wheel = axes - 1; wheel >= 0; wheel--) {
      const axis = (main + wheel) % axes;
      const x = origins[this.box][axis];
      point[axis] = descending ? domains.previous(x, jumps[axis]) : domains.next(x, jumps[axis]);
      jumps[axis] = descending ? -Infinity : Infinity;
      if (point[axis] >= domains.min(x) && point[axis] <= domains.max(x)) return true;
      point[axis] = descending ? lasts[axis] : firsts[axis];
    }
    return false;
  }
}
