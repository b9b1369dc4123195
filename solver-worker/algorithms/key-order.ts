/** Items kept sorted by a key. Between two sorts keys change little, so sorting is near linear. */
export class KeyOrder {
  /** Each item's key: fill it, then call `sort`. */
  readonly keys: Float64Array;
  /** The items by rising key, ties by index, so that the order does not depend on earlier sorts. */
  readonly items: Int32Array;
  private readonly compare = (a: number, b: number): number => this.keys[a] - this.keys[b] || a - b;

  constructor(count: number) {
    this.keys = new Float64Array(count);
    this.items = Int32Array.from({ length: count }, (_, item) => item);
  }

  sort(): void {
    const { keys, items } = this;
    let shiftsLeft = 16 * items.length;
    for (let i = 1; i < items.length; i++) {
      const item = items[i];
      const key = keys[item];
      let at = i;
      for (; at > 0; at--) {
        const before = items[at - 1];
        if (keys[before] < key || (keys[before] === key && before < item)) break;
        items[at] = before;
      }
      items[at] = item;
      shiftsLeft -= i - at;
      // Far from sorted after all: insertion would take quadratic time.
      if (shiftsLeft < 0) return void items.sort(this.compare);
    }
  }
}
