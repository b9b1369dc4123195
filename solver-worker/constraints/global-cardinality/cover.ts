import type { BitMatrix } from '../../algorithms/bit-matrix.ts';
import { NO_VALUE } from '../../algorithms/common-value.ts';
import { bitCount, bitSpan } from '../../engine/bits.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import { type Range, rangesOf, subtractRanges } from '../../engine/ranges.ts';
import type { Reason } from '../../engine/reason.ts';
import type { Store } from '../../engine/store.ts';

/**
 * The counted values as nodes: one for each distinct value, in rising order, and a last one that
 * stands for every value outside the cover. No work is in proportion to a domain's width.
 */
export class Cover {
  readonly values: readonly number[];
  readonly outside: number;
  private readonly nodes: ReadonlyMap<number, number>;
  /** Per node, the last of the consecutive values that its own belongs to. */
  private readonly runEnds: number[];
  /** The first node of each stretch of consecutive values that fits one word, then `outside`. */
  private readonly stretches: number[];

  constructor(entries: readonly number[]) {
    const values = (this.values = [...new Set(entries)].sort((a, b) => a - b));
    this.outside = values.length;
    this.nodes = new Map(values.map((value, node) => [value, node]));
    this.runEnds = [...values];
    for (let node = values.length - 2; node >= 0; node--) {
      if (values[node + 1] === values[node] + 1) this.runEnds[node] = this.runEnds[node + 1];
    }
    const opens = (node: number): boolean => node % 32 === 0 || values[node - 1] + 1 < values[node];
    this.stretches = [...[...values.keys()].filter(opens), this.outside];
  }

  nodeOf(value: number): number {
    return this.nodes.get(value) ?? this.outside;
  }

  /** Null for the last node, which has no one value. */
  coveredValue(node: number): number | null {
    return node === this.outside ? null : this.values[node];
  }

  /** Every value but those that the nodes stand for. It allocates: it is for reasons. */
  valuesBeyond(nodes: readonly number[]): Range[] {
    const { values, outside } = this;
    const covered = rangesOf(nodes.filter((node) => node !== outside).map((node) => values[node]));
    const all: Range[] = nodes.includes(outside) ? rangesOf(values) : [[-Infinity, Infinity]];
    return subtractRanges(all, covered);
  }

  /** A value of `x` that the node stands for, or `NO_VALUE`. */
  valueAt(domains: Domains, x: Var, node: number): number {
    if (node !== this.outside) {
      return domains.contains(x, this.values[node]) ? this.values[node] : NO_VALUE;
    }
    for (let value = domains.min(x); value <= domains.max(x);) {
      const covering = this.nodeOf(value);
      if (covering === this.outside) return value;
      value = domains.next(x, this.runEnds[covering]);
    }
    return NO_VALUE;
  }

  /** Sets in a clear row the nodes that `x` can take. */
  readOptions(domains: Domains, x: Var, options: BitMatrix, row: number): void {
    const { stretches, values } = this;
    let covered = 0;
    for (let i = 0; i + 1 < stretches.length; i++) {
      const node = stretches[i];
      const taken = domains.word(x, values[node]) & bitSpan(0, stretches[i + 1] - node - 1);
      options.bits[row * options.words + (node >> 5)] |= taken << node;
      covered += bitCount(taken);
    }
    if (covered < domains.size(x)) options.set(row, this.outside);
  }

  /** Removes from `x` the values that the node stands for. The node is the reason's detail. */
  remove(store: Store, x: Var, node: number, reason: Reason): boolean {
    const { values } = this;
    if (node !== this.outside) return store.remove(x, values[node], reason, node);
    for (let gap = 0; gap <= values.length; gap++) {
      const from = gap === 0 ? store.min(x) : values[gap - 1] + 1;
      const to = gap === values.length ? store.max(x) : values[gap] - 1;
      if (!store.removeRange(x, from, to, reason, node)) return false;
    }
    return true;
  }
}
