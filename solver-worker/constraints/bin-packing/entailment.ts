import type { Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { BinReasons } from './reasons.ts';
import { NO_SLOT, type Tally } from './tally.ts';

/**
 * No assignment breaks the limits: complete. The witness is a value that is no bin, items that
 * would exceed a bin's capacity or load, or a bin that can fall short of its load.
 */
export class NeverBroken implements Check {
  private finding: 'stray' | 'excess' | 'shortfall' | 'none' = 'none';
  /** An item or a slot. */
  private subject = 0;
  /** The items that make the excess, and their weight. */
  private readonly packed: Int32Array;
  private packedCount = 0;
  private load = 0;

  constructor(
    private readonly tally: Tally,
    private readonly reasons: BinReasons,
  ) {
    this.packed = new Int32Array(tally.packing.items.length);
  }

  run(watches: Literals): boolean {
    this.tally.update();
    if (this.findExcess(watches)) this.finding = 'excess';
    else if (this.findStray(watches)) this.finding = 'stray';
    else this.finding = this.findShortfall(watches) ? 'shortfall' : 'none';
    return this.finding === 'none';
  }

  explain(why: Premises): Explanation {
    const { tally, finding, subject, load } = this;
    const { items } = tally.packing;
    if (finding === 'none') return this.reasons.neverBreaks(why);
    if (finding === 'stray')
      return {
        kind: 'can-miss-bins',
        item: items[subject],
        value: this.strayValue(items[subject]),
      };
    const bin = tally.binAt(subject);
    if (finding === 'shortfall') {
      const limit = tally.ceiling(subject);
      return { kind: 'bin-can-fall-short', items, bin, load: tally.sure[subject], limit };
    }
    const packed = Array.from(this.packed.subarray(0, this.packedCount), (item) => items[item]);
    return { kind: 'bin-can-exceed', items, bin, packed, load, limit: this.limitAt(subject) };
  }

  /** The least that a bin may be held to. */
  private limitAt(slot: number): number {
    const { loads, domains } = this.tally.packing;
    return loads === null ? this.tally.ceiling(slot) : domains.min(loads[slot]);
  }

  /** Takes the bin that is nearest to its limit, so that few of the watched items can move. */
  private findExcess(watches: Literals): boolean {
    const { tally } = this;
    const { items, loads } = tally.packing;
    let best = NO_SLOT;
    let leastRoom = Infinity;
    for (let slot = tally.count - 1; slot >= 0; slot--) {
      const limit = this.limitAt(slot);
      if (tally.possible[slot] <= limit || limit - tally.sure[slot] >= leastRoom) continue;
      best = slot;
      leastRoom = limit - tally.sure[slot];
    }
    if (best === NO_SLOT) return false;
    this.subject = best;
    this.load = this.packedCount = 0;
    this.pack(best, best);
    this.pack(best, NO_SLOT);
    for (let i = 0; i < this.packedCount; i++)
      watches.canEqual(items[this.packed[i]], tally.binAt(best));
    if (loads !== null) watches.canBeAtMost(loads[best], this.limitAt(best));
    return true;
  }

  /** Adds items that can go in the slot, and are fixed to `fixedTo`, until its limit is exceeded. */
  private pack(slot: number, fixedTo: number): void {
    const { items, slotOf, packing } = this.tally;
    const { lastFirst, weights } = packing;
    const limit = this.limitAt(slot);
    for (let i = 0; i < lastFirst.length && this.load <= limit; i++) {
      const item = lastFirst[i];
      if (slotOf[item] !== fixedTo || !items.has(slot, item)) continue;
      this.packed[this.packedCount++] = item;
      this.load += weights[item];
    }
  }

  private findStray(watches: Literals): boolean {
    const { packing } = this.tally;
    this.subject = packing.nextStray(0);
    if (this.subject === packing.items.length) return false;
    const x = packing.items[this.subject];
    watches.canEqual(x, this.strayValue(x));
    return true;
  }

  private strayValue(x: Var): number {
    const { domains, last } = this.tally.packing;
    return domains.max(x) > last ? domains.max(x) : domains.min(x);
  }

  private findShortfall(watches: Literals): boolean {
    const { tally } = this;
    const { domains, items, loads } = tally.packing;
    for (let slot = 0; loads !== null && slot < tally.count; slot++) {
      if (tally.sure[slot] >= tally.ceiling(slot)) continue;
      this.subject = slot;
      watches.canBeAtLeast(loads[slot], domains.max(loads[slot]));
      for (let item = 0; item < items.length; item++) {
        if (tally.slotOf[item] === slot) continue;
        const max = domains.max(items[item]);
        watches.canEqual(items[item], max === tally.binAt(slot) ? domains.min(items[item]) : max);
      }
      return true;
    }
    return false;
  }
}
