import type { Past } from '../../engine/reason.ts';
import type { Packing } from './packing.ts';

const NO_BIN = -1;

/** Recalled reasons of the forms with capacities. Bins are counted from 0, and must be few. */
export class PastPacking {
  private readonly room: Float64Array;
  /** Per item, the bin that it was fixed to. */
  private readonly binOf: Int32Array;

  constructor(private readonly packing: Packing) {
    this.room = new Float64Array(packing.last - packing.first + 1);
    this.binOf = new Int32Array(packing.items.length);
  }

  /** A bin overflowed, or an item fitted nowhere. Failing those, it takes every item to show it. */
  citeNoPacking(past: Past): void {
    const { room, binOf } = this;
    const { items, weights } = this.packing;
    this.fill(past);
    for (let bin = 0; bin < room.length; bin++)
      if (room[bin] < 0) return this.citePacked(past, bin, 0);
    for (let item = 0; item < items.length; item++) {
      if (binOf[item] !== NO_BIN || this.fits(past, item)) continue;
      for (let bin = 0; bin < room.length; bin++) {
        if (this.couldEnter(past, item, bin)) this.citePacked(past, bin, weights[item]);
        else past.lacks(items[item], this.packing.first + bin);
      }
      return;
    }
    for (let item = 0; item < items.length; item++) {
      if (binOf[item] !== NO_BIN) past.bounds(items[item]);
      else this.citeLostRoom(past, item);
    }
  }

  private fill(past: Past): void {
    const { room, binOf, packing } = this;
    const { items, weights, first } = packing;
    for (let bin = 0; bin < room.length; bin++) room[bin] = packing.capacityOf(first + bin);
    for (let item = 0; item < items.length; item++) {
      const bin = past.min(items[item]) - first;
      const isPacked = bin >= 0 && bin < room.length && past.isFixed(items[item]);
      binOf[item] = isPacked ? bin : NO_BIN;
      if (isPacked) room[bin] -= weights[item];
    }
  }

  private couldEnter(past: Past, item: number, bin: number): boolean {
    return past.contains(this.packing.items[item], this.packing.first + bin);
  }

  private fits(past: Past, item: number): boolean {
    const weight = this.packing.weights[item];
    return this.room.some((room, bin) => weight <= room && this.couldEnter(past, item, bin));
  }

  /** Enough of a bin's items, heaviest first, to leave no room for `weight`. */
  private citePacked(past: Past, bin: number, weight: number): void {
    const { items, weights, first } = this.packing;
    for (let item = 0, left = this.packing.capacityOf(first + bin); left >= weight; item++) {
      if (this.binOf[item] !== bin) continue;
      past.bounds(items[item]);
      left -= weights[item];
    }
  }

  /** The bins that an item had lost though they had room for it. */
  private citeLostRoom(past: Past, item: number): void {
    const { items, weights, first } = this.packing;
    for (let bin = 0; bin < this.room.length; bin++) {
      if (weights[item] <= this.room[bin] && !this.couldEnter(past, item, bin))
        past.lacks(items[item], first + bin);
    }
  }
}
