import { NO_COLUMN } from '../../algorithms/bit-matrix.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation } from '../../engine/reason.ts';
import type { Attempt } from '../../reification/refutation-check.ts';
import { NO_SLOT, type Tally } from './tally.ts';

/** With no more assignments left than this, they are all searched. */
const MOST_SEARCHED = 4096;

/** Looks for a packing, on a tally that is up to date. As an attempt, it offers the one last found. */
export class Packer implements Attempt {
  /** As of `packGreedily`: the items that are still to be placed, the heaviest first. */
  readonly open: Int32Array;
  openCount = 0;

  private isPacked = false;
  private readonly chosen: Int32Array;
  private room = new Float64Array(0);

  constructor(private readonly tally: Tally) {
    this.chosen = new Int32Array(tally.slotOf.length);
    this.open = new Int32Array(tally.slotOf.length);
  }

  /**
   * Heaviest first, each item goes in the first bin that has room. Loads must also be reached, so
   * with those it goes where there is most. Needs no bin to overflow yet.
   */
  packGreedily(): boolean {
    this.openCount = this.tally.listOpen(this.open);
    return (this.isPacked = this.place() && this.meetsLoads());
  }

  /** Whether `search` applies. It stays so on smaller domains. */
  isSearchable(): boolean {
    const { domains, items, loads } = this.tally.packing;
    if (loads !== null || this.tally.isWide) return false;
    let assignments = 1;
    for (let at = 0; at < this.openCount && assignments <= MOST_SEARCHED; at++)
      assignments *= domains.size(items[this.open[at]]);
    return assignments <= MOST_SEARCHED;
  }

  /** Finds a packing if there is one. It comes after `packGreedily`. */
  search(): boolean {
    const { tally, open, openCount } = this;
    const room = this.emptyBins();
    const lightest = tally.packing.weights[open[openCount - 1]];
    let spare = -tally.packing.total;
    for (let slot = 0; slot < tally.count; slot++)
      spare += tally.sure[slot] + (room[slot] < lightest ? 0 : room[slot]);
    return (this.isPacked = this.searchFrom(0, lightest, spare));
  }

  succeeds(watches: Literals): boolean {
    const { tally, chosen } = this;
    const { items, loads } = tally.packing;
    const { slotOf } = tally;
    if (!this.isPacked) return false;
    for (let slot = 0; loads !== null && slot < tally.count; slot++)
      watches.canEqual(loads[slot], this.loadAt(slot));
    for (let item = 0; item < items.length; item++) {
      if (slotOf[item] !== NO_SLOT) chosen[item] = slotOf[item];
      watches.canEqual(items[item], tally.binAt(chosen[item]));
    }
    return true;
  }

  explain(): Explanation {
    const { tally } = this;
    const bins = Array.from(this.chosen, (slot) => tally.binAt(slot));
    return { kind: 'bins-packed', items: tally.packing.items, bins };
  }

  private topAt(slot: number): number {
    return Math.min(this.tally.ceiling(slot), this.tally.packing.total);
  }

  private loadAt(slot: number): number {
    return this.topAt(slot) - this.room[slot];
  }

  private meetsLoads(): boolean {
    const { domains, loads } = this.tally.packing;
    for (let slot = 0; loads !== null && slot < loads.length; slot++)
      if (!domains.contains(loads[slot], this.loadAt(slot))) return false;
    return true;
  }

  /** Takes out all but the fixed items, and returns the room in each bin. */
  private emptyBins(): Float64Array {
    const { count, sure } = this.tally;
    if (this.room.length < count) this.room = new Float64Array(count);
    for (let slot = 0; slot < count; slot++) this.room[slot] = this.topAt(slot) - sure[slot];
    return this.room;
  }

  private place(): boolean {
    const { tally, chosen, open, openCount } = this;
    const { slots } = tally;
    const { weights, loads } = tally.packing;
    const room = this.emptyBins();
    for (let at = 0; at < openCount; at++) {
      const item = open[at];
      let best = slots.next(item, 0);
      if (best === NO_COLUMN) return false;
      for (let slot = best; slot !== NO_COLUMN; slot = slots.next(item, slot + 1)) {
        if (room[slot] > room[best]) best = slot;
        if (loads === null && room[best] >= weights[item]) break;
      }
      if ((room[best] -= weights[item]) < 0) return false;
      chosen[item] = best;
    }
    return true;
  }

  /** @param spare How much more room may be wasted, in bins that not even the lightest item fits in. */
  private searchFrom(at: number, lightest: number, spare: number): boolean {
    if (at === this.openCount) return true;
    const { room } = this;
    const { slots, packing } = this.tally;
    const item = this.open[at];
    const weight = packing.weights[item];
    for (let slot = slots.next(item, 0); slot !== NO_COLUMN; slot = slots.next(item, slot + 1)) {
      const left = room[slot] - weight;
      const wasted = left < lightest ? left : 0;
      if (left < 0 || wasted > spare) continue;
      room[slot] = left;
      this.chosen[item] = slot;
      if (this.searchFrom(at + 1, lightest, spare - wasted)) return true;
      room[slot] = left + weight;
    }
    return false;
  }
}
