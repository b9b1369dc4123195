import type { Var } from '../../engine/domains.ts';
import type { Reason } from '../../engine/reason.ts';
import type { Store } from '../../engine/store.ts';

/**
 * Some of a variable's present values, though not all, to keep or to remove in few changes: a run
 * or a word at a time. One change for each would make thousands of steps of a large table's pruning.
 * Either use empties the list.
 */
export class ValueList {
  private readonly values: Int32Array;
  private count = 0;

  constructor(
    private readonly engine: Store,
    capacity: number,
  ) {
    this.values = new Int32Array(capacity);
  }

  add(value: number): void {
    this.values[this.count++] = value;
  }

  keepIn(x: Var, reason: Reason, detail: number): void {
    const { engine, values } = this;
    const count = this.take(x);
    let value = engine.min(x);
    for (let i = 0; i < count;) {
      if (values[i] - value >= 32) {
        engine.removeRange(x, value, values[i] - 1, reason, detail);
        value = values[i];
      }
      let kept = 0;
      for (; i < count && values[i] - value < 32; i++) kept |= 1 << (values[i] - value);
      engine.removeWord(x, value, ~kept, reason, detail);
      value = engine.next(x, value + 31);
    }
    engine.removeRange(x, value, Infinity, reason, detail);
  }

  removeFrom(x: Var, reason: Reason): void {
    const { engine, values } = this;
    const count = this.take(x);
    for (let i = 0; i < count;) {
      const base = this.isNarrow(x) && i === 0 ? engine.min(x) : values[i];
      let removed = 0;
      for (; i < count && values[i] - base < 32; i++) removed |= 1 << (values[i] - base);
      engine.removeWord(x, base, removed, reason);
    }
  }

  /** Sorts the values, unless one word holds them all, and returns how many there were. */
  private take(x: Var): number {
    const { count } = this;
    if (count > 1 && !this.isNarrow(x)) this.values.subarray(0, count).sort();
    this.count = 0;
    return count;
  }

  private isNarrow(x: Var): boolean {
    return this.engine.max(x) - this.engine.min(x) < 32;
  }
}
