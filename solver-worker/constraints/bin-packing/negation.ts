import { NO_COLUMN } from '../../algorithms/bit-matrix.ts';
import { RangeUnion } from '../../algorithms/range-union.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Completion } from '../never-completed.ts';
import { type BinReasons, NO_ITEM } from './reasons.ts';
import type { Tally } from './tally.ts';

/**
 * Some bin overflows, or some item is in no bin: domain consistent. Only an item that every such
 * way needs can lose values, and it keeps those of the ways.
 */
export class SomeOverflow extends Propagator implements Reason {
  private readonly supports = new RangeUnion();

  constructor(
    engine: Engine,
    private readonly tally: Tally,
    private readonly reasons: BinReasons,
  ) {
    super(engine, tally.packing.items, SUPERLINEAR_TIME, true);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { tally } = this;
    const { packing } = tally;
    const { items, weights } = packing;
    tally.update();
    let easiest = 0;
    let greatestExcess = 0;
    for (let slot = 0; slot < tally.count; slot++) {
      if (tally.sure[slot] > tally.ceiling(slot)) return this.retire();
      if (this.excessAt(slot) <= greatestExcess) continue;
      easiest = slot;
      greatestExcess = this.excessAt(slot);
    }
    const stray = packing.nextStray(0);
    if (stray < items.length)
      return packing.nextStray(stray + 1) < items.length || this.keepWays(stray);
    if (greatestExcess === 0) return this.engine.fail(this, NO_ITEM);
    let item = tally.nextCandidate(easiest, 0);
    while (item !== NO_COLUMN && weights[item] >= greatestExcess) {
      if (!this.keepWays(item)) return false;
      item = tally.nextCandidate(easiest, item + 1);
    }
    return true;
  }

  explain(why: Premises, item: number): Explanation {
    const proof = this.reasons.neverBreaks(why);
    return item === NO_ITEM ? proof : { kind: 'bin-must-overflow', item: this.scope[item] };
  }

  private excessAt(slot: number): number {
    return this.tally.possible[slot] - this.tally.ceiling(slot);
  }

  private keepWays(item: number): boolean {
    const { tally, supports } = this;
    const { weights, first, last } = tally.packing;
    supports.clear();
    supports.add(-Infinity, first - 1);
    for (let slot = 0; slot < tally.count; slot++) {
      const excess = this.excessAt(slot);
      if (excess <= 0) continue;
      if (!tally.slots.has(item, slot) || weights[item] < excess) return true;
      supports.add(tally.binAt(slot), tally.lastBinAt(slot));
    }
    supports.add(last + 1, Infinity);
    return supports.restrict(this.engine, this.scope[item], this, item);
  }
}

/** The last load must be the weight in its bin, and the last item must fill the bin that is short. */
export function loadsCompletion(tally: Tally, loads: readonly Var[]): Completion {
  const { packing } = tally;
  return {
    scope: [...packing.items, ...loads],
    holds: (valueOf) => packing.holds(valueOf),
    completing(open) {
      tally.update();
      if (loads.includes(open)) return tally.sure[loads.indexOf(open)];
      let slot = 0;
      while (slot < tally.count && tally.sure[slot] === tally.floor(slot)) slot++;
      return tally.binAt(slot);
    },
    explain: (fixed) => ({ kind: 'bin-loads-would-match', fixed }),
  };
}
