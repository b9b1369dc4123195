import { NumberLog } from './number-log.ts';

const CACHE_BITS = 14;
const EMPTY = 0;

/** Lists of numbers. Reasons name the same variables over and over, so a repeat is stored once. */
export class ListPool {
  private readonly log = new NumberLog();
  /** By hash, where the latest list with that hash lies. A collision only costs a second copy. */
  private readonly recent = new Int32Array(1 << CACHE_BITS);

  constructor() {
    this.log.write(0);
  }

  get size(): number {
    return this.log.size;
  }

  add(list: readonly number[]): number {
    if (list.length === 0) return EMPTY;
    let hash = list.length;
    for (const value of list) hash = Math.imul(hash ^ value, 0x9e3779b1) + (hash >>> 15);
    const bucket = Math.imul(hash, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (!this.holdsAt(this.recent[bucket], list)) {
      this.recent[bucket] = this.log.size;
      this.log.write(list.length);
      for (const value of list) this.log.write(value);
    }
    return this.recent[bucket];
  }

  get(position: number): number[] {
    const reader = this.log.readerAt(position);
    return Array.from({ length: reader.read() }, () => reader.read());
  }

  private holdsAt(position: number, list: readonly number[]): boolean {
    const reader = this.log.readerAt(position);
    return reader.read() === list.length && list.every((value) => value === reader.read());
  }
}
