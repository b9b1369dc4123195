import { highestBit, lowestBit } from '../../engine/bits.ts';
import type { Tally } from './tally.ts';

/** With this much room, only the items that are too heavy are taken into account. */
const MOST_ROOM = 1024;

/**
 * The knapsack bounds of a bin: the least and the greatest load within its limits that some choice
 * of items adds up to. The sums are a bit set, shifted once for each item until both ends are hit.
 */
export class Knapsack {
  /** By slot, after `bound`. If no load is left, the least exceeds the greatest. */
  readonly least: Float64Array;
  readonly greatest: Float64Array;

  /** By slot, the question that those last answered. */
  private readonly versions: Float64Array;
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;
  /** The weights of the candidates that have room. */
  private readonly fitting: Float64Array;
  private readonly sums: Int32Array;

  constructor(private readonly tally: Tally) {
    const bySlot = (): Float64Array => new Float64Array(tally.count);
    this.least = bySlot();
    this.greatest = bySlot();
    this.lows = bySlot();
    this.highs = bySlot();
    this.versions = bySlot().fill(-1);
    this.fitting = new Float64Array(tally.slotOf.length);
    this.sums = new Int32Array((Math.min(tally.packing.total, MOST_ROOM) >> 5) + 1);
  }

  /** Needs a tally that is not wide, and limits that overlap the sure to the possible load. */
  bound(slot: number): void {
    const { tally, least, greatest, lows, highs, versions } = this;
    const low = Math.max(tally.sure[slot], tally.floor(slot));
    const high = Math.min(tally.possible[slot], tally.ceiling(slot));
    const isAnswered =
      versions[slot] === tally.versions[slot] &&
      (low === lows[slot] || low === least[slot]) &&
      (high === highs[slot] || high === greatest[slot]) &&
      least[slot] <= greatest[slot];
    if (isAnswered) return;
    versions[slot] = tally.versions[slot];
    least[slot] = lows[slot] = low;
    greatest[slot] = highs[slot] = high;
    this.search(slot, low - tally.sure[slot], high - tally.sure[slot]);
  }

  /** Both ends count from the sure load. */
  private search(slot: number, need: number, room: number): void {
    const { tally, fitting } = this;
    const { weights } = tally.packing;
    const sure = tally.sure[slot];
    let count = 0;
    let all = 0;
    for (let w = 0; w < tally.items.words; w++) {
      for (let bits = tally.candidateWord(slot, w); bits !== 0; bits &= bits - 1) {
        const weight = weights[32 * w + lowestBit(bits)];
        if (weight <= room) all += fitting[count++] = weight;
      }
    }
    if (all <= room) this.greatest[slot] = sure + all;
    if (all < need) this.least[slot] = sure + room + 1;
    if (all < need || Math.min(all, room) >= MOST_ROOM || (all <= room && need === 0)) return;
    const top = Math.min(all, room) | 0;
    this.addUp(count, need | 0, top, all);
    let low = need | 0;
    while (low <= top && !this.has(low)) low++;
    this.least[slot] = sure + low;
    if (all > room) this.greatest[slot] = sure + this.greatestSumUpTo(top);
  }

  /** Finds the sums up to `top` of the first `count` of `fitting`, whose weight is `all`. */
  private addUp(count: number, need: number, top: number, all: number): void {
    const { sums, fitting } = this;
    const lastWord = top >> 5;
    sums[0] = 1;
    if (lastWord === 0) {
      for (let i = 0; i < count; i++) sums[0] |= sums[0] << fitting[i];
      return;
    }
    for (let w = 1; w <= lastWord; w++) sums[w] = 0;
    for (let i = 0; i < count && !(this.has(need) && (top === all || this.has(top))); i++)
      this.add(fitting[i] | 0, lastWord);
  }

  private greatestSumUpTo(top: number): number {
    let w = top >> 5;
    let word = this.sums[w] & (-1 >>> (31 - (top & 31)));
    while (word === 0) word = this.sums[--w];
    return 32 * w + highestBit(word);
  }

  private has(sum: number): boolean {
    return (this.sums[sum >> 5] & (1 << sum)) !== 0;
  }

  private add(weight: number, lastWord: number): void {
    const { sums } = this;
    const words = weight >> 5;
    const bits = weight & 31;
    for (let w = lastWord; w > words; w--)
      sums[w] |= (sums[w - words] << bits) | ((sums[w - words - 1] >>> 1) >>> (31 - bits));
    sums[words] |= sums[0] << bits;
  }
}
