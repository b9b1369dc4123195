import { NO_VALUE } from '../../algorithms/common-value.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Premises } from '../../engine/reason.ts';
import { Cover } from './cover.ts';

/** Any form of global_cardinality. It has either `counts`, or `lows` and `ups`. */
export interface Cardinality {
  readonly variables: readonly Var[];
  readonly cover: readonly number[];
  readonly counts?: readonly Var[];
  readonly lows?: readonly number[];
  readonly ups?: readonly number[];
  /** Whether values outside the cover are forbidden. */
  readonly closed: boolean;
}

export function scopeOf({ variables, counts = [] }: Cardinality): Var[] {
  return [...variables, ...counts];
}

export const NO_ENTRY = -1;

/** How often each node may be taken. A value that is listed twice must satisfy both entries. */
export class Quotas {
  readonly cover: Cover;
  readonly counts: readonly Var[];
  /** The node that each of `counts` counts. */
  readonly countedNodes: readonly number[];
  /** Per node, its count variables. */
  readonly countsAt: readonly Var[][];
  /** Per node, as of the last `read`. More than the number of variables means no limit. */
  readonly lows: Int32Array;
  readonly ups: Int32Array;
  /** Per node, what the call's constants demand. */
  readonly givenLows: Int32Array;
  readonly givenUps: Int32Array;

  constructor(
    private readonly domains: Domains,
    { variables, cover, counts = [], lows = [], ups = [], closed }: Cardinality,
  ) {
    this.cover = new Cover(cover);
    const nodeCount = this.cover.outside + 1;
    const nodes = cover.map((value) => this.cover.nodeOf(value));
    this.counts = counts;
    this.countedNodes = nodes.slice(0, counts.length);
    this.countsAt = Array.from({ length: nodeCount }, () => []);
    counts.forEach((count, entry) => this.countsAt[nodes[entry]].push(count));

    const givenLows = (this.givenLows = new Int32Array(nodeCount));
    const givenUps = (this.givenUps = new Int32Array(nodeCount).fill(variables.length + 1));
    lows.forEach((low, entry) => {
      const node = nodes[entry];
      givenLows[node] = Math.max(givenLows[node], Math.min(low, variables.length + 1));
      givenUps[node] = Math.min(givenUps[node], Math.max(ups[entry], -1));
    });
    if (closed) givenUps[this.cover.outside] = 0;
    this.lows = givenLows.slice();
    this.ups = givenUps.slice();
  }

  /** Takes in the present bounds of the counts, but for the entry `ignored`. */
  read(ignored: number = NO_ENTRY): void {
    const { domains, counts, countedNodes, lows, ups } = this;
    for (let entry = 0; entry < counts.length; entry++) {
      const node = countedNodes[entry];
      lows[node] = this.givenLows[node];
      ups[node] = this.givenUps[node];
    }
    for (let entry = 0; entry < counts.length; entry++) {
      if (entry === ignored) continue;
      const node = countedNodes[entry];
      lows[node] = Math.max(lows[node], domains.min(counts[entry]));
      ups[node] = Math.min(ups[node], domains.max(counts[entry]));
    }
  }

  /** The last entry before `end` whose count is not fixed, or `NO_ENTRY`. */
  lastUnfixed(end: number = this.counts.length): number {
    let entry = end - 1;
    while (entry >= 0 && this.domains.isFixed(this.counts[entry])) entry--;
    return entry;
  }

  /** The least that a node may be taken, by the declared domains alone. */
  declaredLow(node: number): number {
    const lows = this.countsAt[node].map((count) => this.domains.declaredMin(count));
    return Math.max(this.givenLows[node], ...lows);
  }

  declaredUp(node: number): number {
    const ups = this.countsAt[node].map((count) => this.domains.declaredMax(count));
    return Math.min(this.givenUps[node], ...ups);
  }

  /** Cites one count, if it takes any, by which the node must be taken `low` times or more. */
  citeLow(why: Premises, node: number, low: number): void {
    if (this.declaredLow(node) >= low) return;
    why.atLeast(this.countsAt[node].find((count) => this.domains.min(count) >= low) as Var, low);
  }

  citeUp(why: Premises, node: number, up: number): void {
    if (this.declaredUp(node) <= up) return;
    why.atMost(this.countsAt[node].find((count) => this.domains.max(count) <= up) as Var, up);
  }
}

/** The least and the most that one node can be taken. Its load can be anything in between. */
export class Tally {
  /** Stays 0 for the values outside the cover, which are never in demand. */
  certain = 0;
  possible = 0;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
    private readonly cover: Cover,
  ) {}

  take(node: number): void {
    const { domains, variables, cover } = this;
    this.certain = this.possible = 0;
    for (let i = 0; i < variables.length; i++) {
      if (cover.valueAt(domains, variables[i], node) === NO_VALUE) continue;
      this.possible++;
      if (node !== cover.outside && domains.isFixed(variables[i])) this.certain++;
    }
  }
}
