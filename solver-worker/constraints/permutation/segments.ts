import type { BitMatrix } from '../../algorithms/bit-matrix.ts';
import { grown } from '../../engine/arrays.ts';
import type { Domains, Var } from '../../engine/domains.ts';

/**
 * The values, cut into segments that no domain tells apart, so that one node can stand for each.
 * When the values lie close together, each is simply its own segment.
 */
export class Segments {
  count = 0;
  private dense = true;
  private base = 0;
  /** Unless dense: where each segment starts, and one past the last. */
  private cuts = new Int32Array(16);

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
  ) {}

  /** Cuts anew, for the present domains. */
  update(): void {
    const { domains, variables } = this;
    let min = variables.length === 0 ? 0 : domains.min(variables[0]);
    let max = min;
    for (let i = 0; i < variables.length; i++) {
      min = Math.min(min, domains.min(variables[i]));
      max = Math.max(max, domains.max(variables[i]));
    }
    this.base = min;
    this.dense = max - min < Math.max(64, 2 * variables.length);
    this.count = this.dense ? max - min + 1 : this.cutAtEveryEnd() - 1;
  }

  /** The first value of a segment. That of segment `count` is one past the last value. */
  start(segment: number): number {
    return this.dense ? this.base + segment : this.cuts[segment];
  }

  /** The segment of a value that is in some domain. */
  of(value: number): number {
    if (this.dense) return value - this.base;
    let low = 0;
    for (let high = this.count - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.cuts[middle] <= value) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Sets in a clear row the segments of the domain of `x`. */
  readOptions(x: Var, options: BitMatrix, row: number): void {
    const { domains } = this;
    const { bits, words } = options;
    if (this.dense) {
      for (let w = 0; w < words; w++) bits[row * words + w] = domains.word(x, this.base + 32 * w);
      return;
    }
    for (let start = domains.min(x); start <= domains.max(x);) {
      const end = domains.runEnd(x, start);
      options.setSpan(row, this.of(start), this.of(end));
      start = domains.next(x, end);
    }
  }

  private cutAtEveryEnd(): number {
    const { domains } = this;
    let length = 0;
    for (const x of this.variables) {
      for (let start = domains.min(x); start <= domains.max(x);) {
        const end = domains.runEnd(x, start);
        if (length === this.cuts.length) this.cuts = grown(this.cuts, 0);
        this.cuts[length++] = start;
        this.cuts[length++] = end + 1;
        start = domains.next(x, end);
      }
    }
    const cuts = this.cuts.subarray(0, length).sort();
    let distinct = 1;
    for (let i = 1; i < length; i++) if (cuts[i] !== cuts[distinct - 1]) cuts[distinct++] = cuts[i];
    return distinct;
  }
}
