import { NO_COLUMN } from '../../algorithms/bit-matrix.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Refutation } from '../../reification/refutation-check.ts';
import type { Knapsack } from './knapsack.ts';
import type { Packer } from './packer.ts';
import { PastPacking } from './past-packing.ts';
import type { BinReasons } from './reasons.ts';
import type { Tally } from './tally.ts';

type Finding = 'overflow' | 'shortfall' | 'no-sum' | 'no-room' | 'total' | 'search';

/**
 * A bin cannot meet its limits, an item fits in no bin, the knapsack bounds of the bins cannot add up
 * to the total weight, or none of a few assignments fits. Not complete: bin packing is NP-hard.
 */
export class NoPacking implements Refutation {
  private finding: Finding = 'total';
  /** A slot, an item, or the sum of the bounds. */
  private subject = 0;
  readonly recall?: Refutation['recall'];

  constructor(
    private readonly tally: Tally,
    private readonly knapsack: Knapsack,
    private readonly packer: Packer,
    private readonly reasons: BinReasons,
  ) {
    let pastPacking: PastPacking | undefined;
    if (tally.packing.loads === null && !tally.isWide)
      this.recall = (past) => (pastPacking ??= new PastPacking(tally.packing)).citeNoPacking(past);
  }

  succeeds(): boolean {
    const { tally, packer } = this;
    tally.update();
    for (let slot = 0; slot < tally.count; slot++) {
      if (tally.sure[slot] > tally.ceiling(slot)) return this.found('overflow', slot);
      if (tally.possible[slot] < tally.floor(slot)) return this.found('shortfall', slot);
    }
    if (packer.packGreedily()) return false;
    const { open, openCount } = packer;
    for (let at = 0; at < openCount; at++)
      if (!this.fits(open[at])) return this.found('no-room', open[at]);
    if (tally.isWide) return false;
    if (packer.isSearchable()) return !packer.search() && this.found('search', 0);
    return !this.hasRoomToSpare() && this.missesTotal();
  }

  explain(why: Premises): Explanation {
    // Counting makes a better argument than a search, where it suffices.
    if (this.finding === 'search') this.missesTotal();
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
      case 'search':
        return reasons.noneFits(why);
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
