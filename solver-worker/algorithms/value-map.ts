export const ABSENT = -1;

/** A map from at most `capacity` values to indices, which clears in constant time. */
export class ValueMap {
  private readonly keys: Int32Array;
  private readonly indices: Int32Array;
  /** A slot is in use when its stamp is the current one. */
  private readonly stamps: Int32Array;
  private readonly shift: number;
  private stamp = 1;

  constructor(capacity: number) {
    const bits = 34 - Math.clz32(capacity);
    this.shift = 32 - bits;
    this.keys = new Int32Array(1 << bits);
    this.indices = new Int32Array(1 << bits);
    this.stamps = new Int32Array(1 << bits);
  }

  clear(): void {
    if (++this.stamp < 2 ** 30) return;
    this.stamps.fill(0);
    this.stamp = 1;
  }

  get(value: number): number {
    const slot = this.slotOf(value);
    return this.stamps[slot] === this.stamp ? this.indices[slot] : ABSENT;
  }

  set(value: number, index: number): void {
    this.fill(this.slotOf(value), value, index);
  }

  /** Sets the value only if it is absent, and tells whether it was. */
  claim(value: number, index: number): boolean {
    const slot = this.slotOf(value);
    if (this.stamps[slot] === this.stamp) return false;
    this.fill(slot, value, index);
    return true;
  }

  private fill(slot: number, value: number, index: number): void {
    this.stamps[slot] = this.stamp;
    this.keys[slot] = value;
    this.indices[slot] = index;
  }

  private slotOf(value: number): number {
    const { keys, stamps, stamp } = this;
    let slot = Math.imul(value, 0x9e3779b1) >>> this.shift;
    while (stamps[slot] === stamp && keys[slot] !== value) slot = (slot + 1) & (keys.length - 1);
    return slot;
  }
}
