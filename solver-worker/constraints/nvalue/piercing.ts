import { KeyOrder } from '../../algorithms/key-order.ts';
import type { Domains, Var } from '../../engine/domains.ts';

/**
 * The fewest points that pierce the range of every variable, found greedily. Sweeping upwards puts
 * each point as high as it can be, and sweeping downwards as low: the t-th point of every smallest
 * piercing lies between the two, in the t-th kernel.
 */
export class Piercing {
  count = 0;
  readonly kernelStarts: Int32Array;
  readonly kernelEnds: Int32Array;
  /** Per kernel, the position of a range that ends with it. These ranges are pairwise disjoint. */
  readonly endedBy: Int32Array;
  /** Likewise, the position of a range that starts with it. */
  readonly startedBy: Int32Array;
  /** Per position, the first kernel whose end pierces its range. */
  readonly kernelOf: Int32Array;
  private readonly byMin: KeyOrder;

  /** @param skipped Non-zero at the positions to leave out. It is read anew on every sweep. */
  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
    private readonly skipped: Uint8Array,
  ) {
    const { length } = variables;
    this.kernelStarts = new Int32Array(length);
    this.kernelEnds = new Int32Array(length);
    this.endedBy = new Int32Array(length);
    this.startedBy = new Int32Array(length);
    this.kernelOf = new Int32Array(length);
    this.byMin = new KeyOrder(length);
  }

  /** Finds the kernels' ends, and returns their number. */
  sweepUp(): number {
    const { domains, variables, skipped, kernelEnds } = this;
    const { keys, items } = this.byMin;
    for (let i = 0; i < variables.length; i++) keys[i] = domains.min(variables[i]);
    this.byMin.sort();
    let kernel = -1;
    for (let rank = 0; rank < items.length; rank++) {
      const i = items[rank];
      if (skipped[i] !== 0) continue;
      const max = domains.max(variables[i]);
      const opens = kernel < 0 || keys[i] > kernelEnds[kernel];
      if (opens) kernel++;
      if (opens || max < kernelEnds[kernel]) {
        kernelEnds[kernel] = max;
        this.endedBy[kernel] = i;
      }
      this.kernelOf[i] = kernel;
    }
    return (this.count = kernel + 1);
  }

  /** Finds the kernels' starts. Call after `sweepUp`, with the domains unchanged. */
  sweepDown(): void {
    const { domains, variables, skipped, kernelStarts, count } = this;
    const { keys, items } = this.byMin;
    let kernel = count;
    for (let rank = items.length - 1; rank >= 0; rank--) {
      const i = items[rank];
      if (skipped[i] !== 0) continue;
      if (kernel < count && domains.max(variables[i]) >= kernelStarts[kernel]) continue;
      kernelStarts[--kernel] = keys[i];
      this.startedBy[kernel] = i;
    }
  }
}
