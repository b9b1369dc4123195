import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import { intersectRanges, type Range } from '../../engine/ranges.ts';
import type { Explanation, Past, Premises } from '../../engine/reason.ts';
import type { Knapsack } from './knapsack.ts';
import type { Packing } from './packing.ts';
import { breachRefuter, packingRefuter } from './refuters.ts';
import type { Tally } from './tally.ts';

export const NO_ITEM = -1;

/** The arguments about bins. They read the domains, which may be ahead of the tally. */
export class BinReasons {
  private readonly packing: Packing;
  private readonly refuter: Refuter;

  constructor(private readonly tally: Tally) {
    this.packing = tally.packing;
    this.refuter = packingRefuter(this.packing);
  }

  notABin(why: Premises, item: number): Explanation {
    const { items, first, last } = this.packing;
    if (why.empties) explainMinimally(why, this.refuter, () => undefined);
    return { kind: 'not-a-bin', item: items[item], first, last };
  }

  /** The load is at least what is packed. */
  holds(why: Premises, slot: number): Explanation {
    const filled = this.tightly(why, (draft) => this.addPacked(draft, slot, this.tally.sure[slot]));
    return { kind: 'bin-holds', ...this.ofBin(slot), ...filled, limit: null, added: 0 };
  }

  /** What is packed is too much, with the item if one is given. */
  overflows(why: Premises, slot: number, item: number = NO_ITEM): Explanation {
    const filled = this.tightly(why, (draft) => this.addOverflow(draft, slot, item));
    const added = item === NO_ITEM ? 0 : this.packing.weights[item];
    const limit = this.tally.ceiling(slot);
    return { kind: 'bin-holds', ...this.ofBin(slot), ...filled, limit, added };
  }

  /** Enough of the items that were in a bin, heaviest first, to leave no room for this one. */
  recallOverflow(past: Past, item: number): void {
    const { packing } = this;
    const { items, weights, loads, first } = packing;
    const bin = past.value;
    const ceiling = loads === null ? packing.capacityOf(bin) : past.max(loads[bin - first]);
    let load = weights[item];
    for (let other = 0; load <= ceiling; other++) {
      const x = items[other];
      if (other === item || past.min(x) !== bin || !past.isFixed(x)) continue;
      past.bounds(x);
      load += weights[other];
    }
    if (loads !== null) past.atMost(loads[bin - first], load - 1);
  }

  /** The load is at most what can come. */
  reaches(why: Premises, slot: number): Explanation {
    const load = this.tally.possible[slot];
    this.tightly(why, (draft) => this.addAbsent(draft, slot, load));
    return { kind: 'bin-reaches', ...this.ofBin(slot), load, limit: null, spared: 0 };
  }

  /** What can come is too little, without the item if one is given. */
  fallsShort(why: Premises, slot: number, item: number = NO_ITEM): Explanation {
    const limit = this.tally.floor(slot);
    this.tightly(why, (draft) =>
      this.addFloor(draft, slot, this.addAbsent(draft, slot, limit - 1, item) + 1),
    );
    const spared = item === NO_ITEM ? 0 : this.packing.weights[item];
    const load = this.tally.possible[slot] - spared;
    return { kind: 'bin-reaches', ...this.ofBin(slot), load, limit, spared };
  }

  /** No choice of items has a weight in `from..to`, which starts or ends what the limits allow. */
  skips(why: Premises, slot: number, from: number, to: number): Explanation {
    this.tightly(why, (draft) => {
      this.addContents(draft, slot, to);
      if (why.claim?.relation !== '<=') this.addFloor(draft, slot, from);
      if (why.claim?.relation !== '>=') this.addCeiling(draft, slot, to);
    });
    return { kind: 'bin-skips-loads', ...this.ofBin(slot), from, to };
  }

  /** A load makes up what the others leave of the total. */
  makesUpTotal(why: Premises, slot: number): Explanation {
    const { total } = this.packing;
    const loads = this.packing.loads ?? [];
    this.tightly(why, (draft) => {
      for (const x of loads.filter((_, other) => other !== slot)) {
        if (why.claim?.relation === '>=') draft.max(x);
        else draft.min(x);
      }
    });
    return { kind: 'bin-loads-total', loads, total };
  }

  fitsNowhere(why: Premises, item: number): Explanation {
    const { tally } = this;
    const x = this.packing.items[item];
    const weight = this.packing.weights[item];
    this.tightly(why, (draft) => {
      for (let slot = 0; slot < tally.count; slot++) {
        if (tally.slots.has(item, slot)) this.addOverflow(draft, slot, item);
        else if (weight <= this.packing.capacityOf(tally.binAt(slot)))
          draft.lacks(x, tally.binAt(slot), tally.lastBinAt(slot));
      }
    });
    return { kind: 'no-bin-has-room', item: x, weight };
  }

  /** The knapsack bounds add up to `bound`, which is on the wrong side of the total. */
  missesTotal(why: Premises, { least, greatest }: Knapsack, bound: number): Explanation {
    const { items, total } = this.packing;
    this.tightly(why, (draft) => {
      let slack = Math.abs(total - bound) - 1;
      for (let slot = 0; slot < this.tally.count; slot++) {
        slack -=
          bound < total
            ? this.addAtMost(draft, slot, greatest[slot] + slack) - greatest[slot]
            : least[slot] - this.addAtLeast(draft, slot, least[slot] - slack);
      }
    });
    return { kind: 'bins-miss-total', items, bound, total };
  }

  /** Every assignment has been tried. */
  noneFits(why: Premises): Explanation {
    const { domains, items } = this.packing;
    this.tightly(why, (draft) => items.forEach((x) => draft.domain(x)));
    return { kind: 'no-packing', open: items.filter((x) => !domains.isFixed(x)) };
  }

  /** Every assignment keeps to the limits, with the pruned variable among the values that go. */
  neverBreaks(why: Premises): Explanation {
    const { tally, packing } = this;
    const { items, weights, loads, first, last } = packing;
    const pruned = items.indexOf(why.pruned);
    explainMinimally(why, breachRefuter(packing), (draft) => {
      items.forEach((x, item) => {
        if (loads !== null && weights[item] > 0) draft.bounds(x);
        else if (item !== pruned) draft.within(x, [[first, last]]);
      });
      if (loads !== null) return loads.forEach((x) => draft.bounds(x));
      for (let slot = 0; slot < tally.count; slot++) {
        const isTried = intersectRanges(why.removed, this.stretch(slot)).length > 0;
        this.addAbsent(draft, slot, tally.ceiling(slot), isTried ? NO_ITEM : pruned);
      }
    });
    return { kind: loads === null ? 'bins-never-overflow' : 'bin-loads-match', items };
  }

  private tightly<Result>(why: Premises, argue: (draft: Premises) => Result): Result {
    return explainMinimally(why, this.refuter, argue);
  }

  private ofBin(slot: number): { items: readonly Var[]; bin: number } {
    return { items: this.packing.items, bin: this.tally.binAt(slot) };
  }

  private stretch(slot: number): Range[] {
    return [[this.tally.binAt(slot), this.tally.lastBinAt(slot)]];
  }

  /** Returns a bound on the load that is no more than `allowed`, and that the atoms imply. */
  private addAtMost(why: Premises, slot: number, allowed: number): number {
    const { tally } = this;
    const ceiling = tally.ceiling(slot);
    if (ceiling > allowed && tally.possible[slot] <= allowed)
      return this.addAbsent(why, slot, allowed);
    this.addCeiling(why, slot, ceiling);
    if (ceiling > allowed) this.addContents(why, slot, ceiling);
    return Math.min(ceiling, allowed);
  }

  /** Returns a bound on the load that is no less than `needed`, and that the atoms imply. */
  private addAtLeast(why: Premises, slot: number, needed: number): number {
    const { tally } = this;
    const floor = tally.floor(slot);
    if (needed <= 0) return 0;
    if (floor < needed && tally.sure[slot] >= needed) return this.addPacked(why, slot, needed).load;
    this.addFloor(why, slot, floor);
    if (floor < needed) this.addContents(why, slot, needed);
    return Math.max(floor, needed);
  }

  private addOverflow(why: Premises, slot: number, item: number): { packed: Var[]; load: number } {
    const added = item === NO_ITEM ? 0 : this.packing.weights[item];
    const filled = this.addPacked(why, slot, this.tally.ceiling(slot) + 1 - added, item);
    this.addCeiling(why, slot, filled.load + added - 1);
    return filled;
  }

  private addCeiling(why: Premises, slot: number, bound: number): void {
    const { loads } = this.packing;
    if (loads !== null) why.atMost(loads[slot], bound);
  }

  private addFloor(why: Premises, slot: number, bound: number): void {
    const { loads } = this.packing;
    if (loads !== null) why.atLeast(loads[slot], bound);
  }

  /** Enough items in the bin to weigh `needed`: those declared there, and then the heaviest. */
  private addPacked(
    why: Premises,
    slot: number,
    needed: number,
    except: number = NO_ITEM,
  ): { packed: Var[]; load: number } {
    const { domains, items, weights } = this.packing;
    const bin = this.tally.binAt(slot);
    const packed: Var[] = [];
    let load = 0;
    for (const takesDeclared of [true, false]) {
      items.forEach((x, item) => {
        if (item === except || !domains.isFixed(x) || domains.min(x) !== bin) return;
        const isDeclared = domains.declaredMin(x) === domains.declaredMax(x);
        if (isDeclared !== takesDeclared || (load >= needed && !isDeclared)) return;
        why.bounds(x);
        packed.push(x);
        load += weights[item];
      });
    }
    return { packed, load };
  }

  /** Enough items out of the bin, heaviest first, to leave at most `allowed`. Returns what is left. */
  private addAbsent(
    why: Premises,
    slot: number,
    allowed: number,
    except: number = NO_ITEM,
  ): number {
    const { domains, items, weights } = this.packing;
    const stretch = this.stretch(slot);
    const [[from, to]] = stretch;
    const gone: number[] = [];
    let load = 0;
    items.forEach((x, item) => {
      if (item === except) return;
      if (!domains.intersects(x, from, to)) {
        if (intersectRanges(domains.declared(x), stretch).length === 0) return;
        gone.push(item);
      }
      load += weights[item];
    });
    for (let i = 0; load > allowed; i++) {
      why.lacks(items[gone[i]], from, to);
      load -= weights[gone[i]];
    }
    return load;
  }

  /** What decides which loads up to `highest` the bin can have. */
  private addContents(why: Premises, slot: number, highest: number): void {
    const { domains, items, weights } = this.packing;
    const bin = this.tally.binAt(slot);
    const { load } = this.addPacked(why, slot, this.tally.sure[slot]);
    items.forEach((x, item) => {
      const matters = weights[item] > 0 && load + weights[item] <= highest;
      if (matters && !domains.contains(x, bin)) why.lacks(x, bin);
    });
  }
}
