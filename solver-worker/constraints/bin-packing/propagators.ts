import { NO_COLUMN } from '../../algorithms/bit-matrix.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import {
  CONSTANT_TIME,
  ON_BOUNDS,
  ON_CHANGE,
  Propagator,
  SUPERLINEAR_TIME,
} from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { NoPacking } from './disentailment.ts';
import type { Knapsack } from './knapsack.ts';
import type { BinReasons } from './reasons.ts';
import type { Tally } from './tally.ts';

/** Each item is in one of the bins. */
export class KnownBins extends Propagator implements Reason {
  constructor(
    engine: Engine,
    private readonly tally: Tally,
    private readonly reasons: BinReasons,
  ) {
    super(engine, tally.packing.items, CONSTANT_TIME);
  }

  attach(): void {
    // One run is enough.
  }

  propagate(): boolean {
    const { engine } = this;
    const { packing } = this.tally;
    const { items, first, last } = packing;
    for (let item = packing.nextStray(0); item < items.length; item = packing.nextStray(item + 1)) {
      if (!engine.setMin(items[item], first, this, item)) return false;
      if (!engine.setMax(items[item], last, this, item)) return false;
    }
    return this.retire();
  }

  explain(why: Premises, item: number): Explanation {
    return this.reasons.notABin(why, item);
  }
}

/** What the two propagators below share: an item loses a bin that it would overfill. */
abstract class BinFiller extends Propagator {
  /** Whether this run has pruned something that calls for another. */
  protected hasPruned = false;
  protected slot = 0;
  private readonly overflow: Reason = {
    explain: (why, item) => this.reasons.overflows(why, this.slot, item),
    recall: (past, item) => this.reasons.recallOverflow(past, item),
  };

  constructor(
    engine: Engine,
    protected readonly tally: Tally,
    protected readonly reasons: BinReasons,
  ) {
    super(engine, [...tally.packing.items, ...(tally.packing.loads ?? [])], SUPERLINEAR_TIME, true);
  }

  attach(): void {
    const { items, loads } = this.tally.packing;
    this.wakeOn(ON_CHANGE, items);
    this.wakeOn(ON_BOUNDS, loads ?? []);
  }

  protected turnAway(slot: number): boolean {
    const { engine, tally } = this;
    const { items, weights } = tally.packing;
    const room = tally.ceiling(slot) - tally.sure[slot];
    this.slot = slot;
    let item = tally.nextCandidate(slot, 0);
    for (; item !== NO_COLUMN && weights[item] > room; item = tally.nextCandidate(slot, item + 1)) {
      this.hasPruned = true;
      if (!engine.remove(items[item], tally.binAt(slot), this.overflow, item)) return false;
    }
    return true;
  }
}

/** No bin holds more than its capacity. */
export class WithinCapacities extends BinFiller {
  constructor(
    engine: Engine,
    tally: Tally,
    reasons: BinReasons,
    private readonly noPacking: NoPacking,
  ) {
    super(engine, tally, reasons);
  }

  propagate(): boolean {
    const { tally, noPacking } = this;
    if (noPacking.succeeds()) return this.engine.fail(noPacking);
    this.hasPruned = false;
    let canOverflow = false;
    for (let slot = 0; slot < tally.count; slot++) {
      if (tally.possible[slot] <= tally.ceiling(slot)) continue;
      canOverflow = true;
      if (!this.turnAway(slot)) return false;
    }
    if (!canOverflow) return this.retire();
    return !this.hasPruned || this.runAgain();
  }
}

/** Each load is the weight in its bin, by the rules of Shaw (2004), with exact knapsack bounds. */
export class EqualLoads extends BinFiller {
  private readonly holds: Reason = { explain: (why, slot) => this.reasons.holds(why, slot) };
  private readonly reaches: Reason = { explain: (why, slot) => this.reasons.reaches(why, slot) };
  private readonly makesUpTotal: Reason = {
    explain: (why, slot) => this.reasons.makesUpTotal(why, slot),
  };
  private readonly skipsUp: Reason = {
    explain: (why, slot) =>
      this.reasons.skips(why, slot, this.tally.floor(slot), this.knapsack.least[slot] - 1),
  };
  private readonly skipsDown: Reason = {
    explain: (why, slot) =>
      this.reasons.skips(why, slot, this.knapsack.greatest[slot] + 1, this.tally.ceiling(slot)),
  };
  private readonly shortfall: Reason = {
    explain: (why, item) => this.reasons.fallsShort(why, this.slot, item),
  };

  constructor(
    engine: Engine,
    tally: Tally,
    reasons: BinReasons,
    private readonly knapsack: Knapsack,
    private readonly loads: readonly Var[],
  ) {
    super(engine, tally, reasons);
  }

  propagate(): boolean {
    const { engine, tally, loads } = this;
    tally.update();
    this.hasPruned = false;
    for (let slot = 0; slot < loads.length; slot++) {
      if (!engine.setMin(loads[slot], tally.sure[slot], this.holds, slot)) return false;
      if (!engine.setMax(loads[slot], tally.possible[slot], this.reaches, slot)) return false;
    }
    if (!this.shareTotal()) return false;
    for (let slot = 0; slot < loads.length; slot++) {
      if (tally.sure[slot] === tally.possible[slot]) continue;
      if (!this.turnAway(slot) || !this.takeIn(slot)) return false;
    }
    // The knapsacks wait until the cheaper rules have nothing more to say.
    if (!this.hasPruned && !this.boundBySums()) return false;
    return !this.hasPruned || this.runAgain();
  }

  private shareTotal(): boolean {
    const { engine, loads, makesUpTotal } = this;
    let lacking = this.tally.packing.total;
    let spare = -lacking;
    for (let slot = 0; slot < loads.length; slot++) {
      lacking -= engine.min(loads[slot]);
      spare += engine.max(loads[slot]);
    }
    for (let slot = 0; slot < loads.length; slot++) {
      const min = engine.min(loads[slot]);
      const max = engine.max(loads[slot]);
      if (max - min <= Math.min(lacking, spare)) continue;
      this.hasPruned = true;
      if (!engine.setMin(loads[slot], max - spare, makesUpTotal, slot)) return false;
      if (!engine.setMax(loads[slot], min + lacking, makesUpTotal, slot)) return false;
    }
    return true;
  }

  /** An item goes in a bin that would fall short without it. */
  private takeIn(slot: number): boolean {
    const { engine, tally } = this;
    const { items, weights } = tally.packing;
    const spare = tally.possible[slot] - tally.floor(slot);
    let item = tally.nextCandidate(slot, 0);
    for (
      ;
      item !== NO_COLUMN && weights[item] > spare;
      item = tally.nextCandidate(slot, item + 1)
    ) {
      this.hasPruned = true;
      if (!engine.fix(items[item], tally.binAt(slot), this.shortfall, item)) return false;
    }
    return true;
  }

  private boundBySums(): boolean {
    const { engine, knapsack, loads } = this;
    for (let slot = 0; slot < loads.length; slot++) {
      const load = loads[slot];
      knapsack.bound(slot);
      const least = knapsack.least[slot];
      const greatest = knapsack.greatest[slot];
      if (least === engine.min(load) && greatest === engine.max(load)) continue;
      this.hasPruned = true;
      if (!engine.setMin(load, least, this.skipsUp, slot)) return false;
      if (!engine.setMax(load, greatest, this.skipsDown, slot)) return false;
    }
    return true;
  }
}
