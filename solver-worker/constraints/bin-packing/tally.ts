import { BitMatrix } from '../../algorithms/bit-matrix.ts';
import { bitSpan, lowestBit } from '../../engine/bits.ts';
import type { Range } from '../../engine/ranges.ts';
import type { Cell } from '../../engine/trail.ts';
import { type Packing, stretchesOf } from './packing.ts';

export const NO_SLOT = -1;

/** Under one capacity, bins that outnumber the items by more than this are taken in stretches. */
const MOST_SPARE_BINS = 256;

/**
 * The sure and the possible load of each bin. A slot is a bin, counted from 0, or on very wide
 * domains a stretch of bins that are alike. An update follows what the domains have lost or regained
 * since the last, so the loads are not trailed, and all the parts of a constraint share one tally.
 */
export class Tally {
  readonly isWide: boolean;
  count = 0;
  sure = new Float64Array(0);
  possible = new Float64Array(0);
  /** Per slot, it goes up whenever the items that are in it, or can be, change. */
  versions = new Float64Array(0);
  /** Per item, the slot that it is fixed to. */
  readonly slotOf: Int32Array;
  /** A row for each item, of the slots that it can go in; and the same by slot. */
  readonly slots = new BitMatrix();
  readonly items = new BitMatrix();

  /** One row, of the items that are fixed to a slot. */
  private readonly placed = new BitMatrix();

  /** The items. Those before the count in `settled` have been in their slots since this branch began. */
  private readonly order: Int32Array;
  private readonly settled: Cell;
  private capacities = new Float64Array(0);
  private stretches: readonly Range[] = [];

  constructor(readonly packing: Packing) {
    const { items, first, last, hasOneCapacity } = packing;
    this.isWide = hasOneCapacity && last - first > items.length + MOST_SPARE_BINS;
    this.slotOf = new Int32Array(items.length);
    this.order = Int32Array.from(items.keys());
    this.settled = packing.domains.trail.allocate(1, 0);
    this.clear(this.isWide ? 0 : last - first + 1);
  }

  /** The first bin of a slot. */
  binAt(slot: number): number {
    return this.isWide ? this.stretches[slot][0] : this.packing.first + slot;
  }

  lastBinAt(slot: number): number {
    return this.isWide ? this.stretches[slot][1] : this.packing.first + slot;
  }

  /** The greatest load that the limits allow. */
  ceiling(slot: number): number {
    const { loads, domains } = this.packing;
    return loads === null ? this.capacities[slot] : domains.upper(loads[slot]);
  }

  /** The least load that the limits allow. */
  floor(slot: number): number {
    const { loads, domains } = this.packing;
    return loads === null ? 0 : domains.lower(loads[slot]);
  }

  /** The heaviest item from `from` on that can go in the slot but need not, or `NO_COLUMN`. */
  nextCandidate(slot: number, from: number): number {
    return this.items.nextOutside(slot, from, this.placed, 0);
  }

  /** The same items, as the bits of one word. */
  candidateWord(slot: number, word: number): number {
    return this.items.bits[slot * this.items.words + word] & ~this.placed.bits[word];
  }

  /** Lists the items that are fixed to no slot, the heaviest first, and returns how many. */
  listOpen(open: Int32Array): number {
    const { bits, words } = this.placed;
    let count = 0;
    for (let w = 0; w < words; w++) {
      const all = w === words - 1 ? bitSpan(0, (open.length - 1) & 31) : -1;
      for (let rest = all & ~bits[w]; rest !== 0; rest &= rest - 1)
        open[count++] = 32 * w + lowestBit(rest);
    }
    return count;
  }

  update(): void {
    if (this.isWide) return this.recount();
    const { domains, items, first } = this.packing;
    const { count, slotOf, order } = this;
    const { bits, words } = this.slots;
    const lastWord = bitSpan(0, (count - 1) & 31);
    let settled = domains.trail.get(this.settled);
    for (let at = settled; at < order.length; at++) {
      const item = order[at];
      const x = items[item];
      const offset = domains.min(x) - first;
      const slot = domains.isFixed(x) && offset >= 0 && offset < count ? offset : NO_SLOT;
      if (slot !== NO_SLOT) {
        order[at] = order[settled];
        order[settled++] = item;
      }
      if (slot !== slotOf[item]) this.place(item, slot);
      else if (slot !== NO_SLOT) continue;
      for (let w = 0; w < words; w++) {
        const present = domains.word(x, first + 32 * w) & (w === words - 1 ? lastWord : -1);
        for (let changed = present ^ bits[item * words + w]; changed !== 0; changed &= changed - 1)
          this.toggle(item, 32 * w + lowestBit(changed));
      }
    }
    domains.trail.set(this.settled, settled);
  }

  private recount(): void {
    const { domains, items } = this.packing;
    this.stretches = stretchesOf(this.packing, (x) => domains.ranges(x));
    this.clear(this.stretches.length);
    for (let slot = 0; slot < this.count; slot++) {
      for (let item = 0; item < items.length; item++) {
        if (!domains.contains(items[item], this.binAt(slot))) continue;
        this.toggle(item, slot);
        if (domains.isFixed(items[item])) this.place(item, slot);
      }
    }
  }

  private clear(count: number): void {
    const { packing } = this;
    this.count = count;
    this.sure = new Float64Array(count);
    this.possible = new Float64Array(count);
    this.versions = new Float64Array(count);
    this.capacities = this.sure.map((_, slot) => packing.capacityOf(this.binAt(slot)));
    this.slotOf.fill(NO_SLOT);
    this.slots.reset(packing.items.length, count);
    this.items.reset(count, packing.items.length);
    this.placed.reset(1, packing.items.length);
  }

  private toggle(item: number, slot: number): void {
    const { slots, items } = this;
    const weight = this.packing.weights[item];
    this.possible[slot] += slots.has(item, slot) ? -weight : weight;
    this.versions[slot]++;
    slots.bits[item * slots.words + (slot >> 5)] ^= 1 << slot;
    items.bits[slot * items.words + (item >> 5)] ^= 1 << item;
  }

  private place(item: number, slot: number): void {
    if (this.slotOf[item] !== NO_SLOT) this.shift(item, this.slotOf[item], -1);
    if (slot !== NO_SLOT) this.shift(item, slot, 1);
    this.slotOf[item] = slot;
  }

  private shift(item: number, slot: number, sign: number): void {
    this.sure[slot] += sign * this.packing.weights[item];
    this.versions[slot]++;
    this.placed.bits[item >> 5] ^= 1 << item;
  }
}
