import { NO_COLUMN } from '../../algorithms/bit-matrix.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Attempt, Refutation } from '../../reification/refutation-check.ts';
import type { Knapsack } from './knapsack.ts';
import type { BinReasons } from './reasons.ts';
import { NO_SLOT, type Tally } from './tally.ts';

type Finding = 'overflow' | 'shortfall' | 'no-sum' | 'no-room' | 'total';

/**
 * A bin cannot meet its limits, an item fits in no bin, or the knapsack bounds of the bins cannot
 * add up to the total weight. Not complete: bin packing is NP-hard.
 */
export class NoPacking implements Refutation {
  private finding: Finding = 'total';
  /** A slot, an item, or the sum of the bounds. */
  private subject = 0;

  constructor(
    private readonly tally: Tally,
    private readonly knapsack: Knapsack,
    private readonly reasons: BinReasons,
  ) {}

  succeeds(): boolean {
    const { tally } = this;
    tally.update();
    for (let slot = 0; slot < tally.count; slot++) {
      if (tally.sure[slot] > tally.ceiling(slot)) return this.found('overflow', slot);
      if (tally.possible[slot] < tally.floor(slot)) return this.found('shortfall', slot);
    }
    for (let item = 0; item < tally.slotOf.length; item++) {
      if (tally.slotOf[item] === NO_SLOT && !this.fits(item)) return this.found('no-room', item);
    }
    return !tally.isWide && !this.hasRoomToSpare() && this.missesTotal();
  }

  explain(why: Premises): Explanation {
    const { tally, reasons, subject } = this;
    switch (this.finding) {
      case 'overflow':
        return reasons.overflows(why, subject);
      case 'shortfall':
        return reasons.fallsShort(why, subject);
      case 'no-sum':
        return reasons.skips(why, subject, tally.floor(subject), tally.ceiling(subject));
      case 'no-room':
        return reasons.fitsNowhere(why, subject);
      case 'total':
        return reasons.missesTotal(why, this.knapsack, subject);
    }
  }

  private found(finding: Finding, subject: number): true {
    this.finding = finding;
    this.subject = subject;
    return true;
  }

  private fits(item: number): boolean {
    const { tally } = this;
    const { slots } = tally;
    const weight = tally.packing.weights[item];
    for (let slot = slots.next(item, 0); slot !== NO_COLUMN; slot = slots.next(item, slot + 1))
      if (tally.sure[slot] + weight <= tally.ceiling(slot)) return true;
    return false;
  }

  /** A bin wastes less than its heaviest candidate, which often settles it without any knapsack. */
  private hasRoomToSpare(): boolean {
    const { tally } = this;
    const { weights, total, loads } = tally.packing;
    if (loads !== null) return false;
    let usable = 0;
    for (let slot = 0; slot < tally.count && usable < total; slot++) {
      const capacity = tally.ceiling(slot);
      usable +=
        tally.possible[slot] <= capacity
          ? tally.possible[slot]
          : Math.max(tally.sure[slot], capacity + 1 - weights[tally.nextCandidate(slot, 0)]);
    }
    return usable >= total;
  }

  private missesTotal(): boolean {
    const { tally, knapsack } = this;
    const { total } = tally.packing;
    let least = 0;
    let greatest = 0;
    for (let slot = 0; slot < tally.count; slot++) {
      knapsack.bound(slot);
      if (knapsack.least[slot] > knapsack.greatest[slot]) return this.found('no-sum', slot);
      least += knapsack.least[slot];
      greatest += knapsack.greatest[slot];
    }
    if (greatest < total) return this.found('total', greatest);
    return least > total && this.found('total', least);
  }
}

/**
 * Tries for a packing, on a tally that is up to date. Heaviest first, an item stays where the last
 * attempt put it if it still can, and the others then go where there is most room.
 */
export class GreedyPacking implements Attempt {
  private readonly chosen: Int32Array;
  private readonly displaced: Int32Array;
  private room = new Float64Array(0);

  constructor(private readonly tally: Tally) {
    this.chosen = new Int32Array(tally.slotOf.length).fill(NO_SLOT);
    this.displaced = new Int32Array(tally.slotOf.length);
  }

  succeeds(watches: Literals): boolean {
    const { tally, chosen } = this;
    const { domains, items, loads } = tally.packing;
    if (!this.pack()) return false;
    if (loads !== null) {
      for (let slot = 0; slot < tally.count; slot++)
        if (!domains.contains(loads[slot], this.loadAt(slot))) return false;
      for (let slot = 0; slot < tally.count; slot++)
        watches.canEqual(loads[slot], this.loadAt(slot));
    }
    for (let item = 0; item < items.length; item++)
      watches.canEqual(items[item], tally.binAt(chosen[item]));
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

  private pack(): boolean {
    const { tally, chosen, displaced } = this;
    const { slots, slotOf, count } = tally;
    const { weights } = tally.packing;
    if (this.room.length < count) this.room = new Float64Array(count);
    const { room } = this;
    for (let slot = 0; slot < count; slot++) room[slot] = this.topAt(slot) - tally.sure[slot];
    let waiting = 0;
    for (let item = 0; item < chosen.length; item++) {
      const slot = chosen[item];
      if (slotOf[item] !== NO_SLOT) chosen[item] = slotOf[item];
      else if (slot >= 0 && slot < count && slots.has(item, slot) && weights[item] <= room[slot])
        room[slot] -= weights[item];
      else displaced[waiting++] = item;
    }
    for (let i = 0; i < waiting; i++) {
      const item = displaced[i];
      let best = slots.next(item, 0);
      for (let slot = best; slot !== NO_COLUMN; slot = slots.next(item, slot + 1))
        if (room[slot] > room[best]) best = slot;
      chosen[item] = best;
      if ((room[best] -= weights[item]) < 0) return false;
    }
    return true;
  }
}
