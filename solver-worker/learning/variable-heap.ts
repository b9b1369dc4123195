import type { Var } from '../engine/domains.ts';

const ABSENT = -1;

/** A binary heap of variables, with the greatest key on top. */
export class VariableHeap {
  size = 0;
  private readonly keys: Float64Array;
  private readonly heap: Int32Array;
  private readonly positions: Int32Array;

  constructor(variableCount: number) {
    this.keys = new Float64Array(variableCount);
    this.heap = new Int32Array(variableCount);
    this.positions = new Int32Array(variableCount).fill(ABSENT);
  }

  get top(): Var {
    return this.heap[0];
  }

  /** Adds `x` if it is absent. The key must be no less than the one that it has. */
  raise(x: Var, key: number): void {
    const { heap, keys, positions } = this;
    if (positions[x] !== ABSENT && keys[x] === key) return;
    keys[x] = key;
    let at = positions[x] === ABSENT ? this.size++ : positions[x];
    for (; at > 0 && keys[heap[(at - 1) >> 1]] < key; at = (at - 1) >> 1)
      positions[(heap[at] = heap[(at - 1) >> 1])] = at;
    positions[(heap[at] = x)] = at;
  }

  lowerTop(key: number): void {
    this.keys[this.top] = key;
    this.siftDown(this.top);
  }

  pop(): void {
    this.positions[this.top] = ABSENT;
    if (--this.size > 0) this.siftDown(this.heap[this.size]);
  }

  divideKeys(divisor: number): void {
    this.keys.forEach((key, x) => (this.keys[x] = key / divisor));
  }

  private siftDown(x: Var): void {
    const { heap, keys, positions, size } = this;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[heap[child + 1]] > keys[heap[child]]) child++;
      if (keys[heap[child]] <= keys[x]) break;
      positions[(heap[at] = heap[child])] = at;
      at = child;
    }
    positions[(heap[at] = x)] = at;
  }
}
