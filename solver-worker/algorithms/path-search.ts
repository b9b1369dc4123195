import { BitMatrix, NO_COLUMN } from './bit-matrix.ts';
import type { Placement } from './placement.ts';

export const NO_NODE = -1;

/** Whether a path may end at a node. */
export type PathEnd = (node: number) => boolean;

/**
 * Breadth-first search for an augmenting path in a flow of placed items. A step from node a to node
 * b either pushes an item from a to b, or pulls an item from b to a.
 *
 * A search that fails has reached a cut, which is the proof that no path exists: the pushed items
 * inside it cannot leave, and the pulled items outside it cannot enter.
 */
export class PathSearch {
  private readonly reached = new BitMatrix();
  private queue = new Int32Array(0);
  private queued = 0;
  private parents = new Int32Array(0);
  /** The item that made the step into each node: its index if pushed, the complement if pulled. */
  private movers = new Int32Array(0);

  constructor(
    private readonly pushed: Placement | null,
    private readonly pulled: Placement | null,
    private readonly isEnd: PathEnd,
  ) {}

  /** Searches from the nodes `first..last`, and returns the end of a path or `NO_NODE`. */
  find(first: number, last: number = first): number {
    this.start((this.pushed ?? this.pulled)?.nodeCount ?? 0);
    for (let node = first; node <= last; node++) this.reach(node, NO_NODE, 0);
    for (let head = 0; head < this.queued; head++) {
      let end = this.push(this.queue[head]);
      if (end === NO_NODE) end = this.pull(this.queue[head]);
      if (end !== NO_NODE) return end;
    }
    return NO_NODE;
  }

  /** Moves the items along a path from `start`, if there is one. */
  augment(start: number): boolean {
    const end = this.find(start);
    if (end === NO_NODE) return false;
    for (let node = end; node !== start; node = this.parents[node]) {
      const mover = this.movers[node];
      if (mover >= 0) this.pushed?.move(mover, node);
      else this.pulled?.move(~mover, this.parents[node]);
    }
    return true;
  }

  hasReached(node: number): boolean {
    return this.reached.has(0, node);
  }

  private start(nodeCount: number): void {
    this.reached.reset(1, nodeCount);
    this.queued = 0;
    if (nodeCount <= this.queue.length) return;
    this.queue = new Int32Array(2 * nodeCount);
    this.parents = new Int32Array(2 * nodeCount);
    this.movers = new Int32Array(2 * nodeCount);
  }

  private push(from: number): number {
    if (this.pushed === null) return NO_NODE;
    const { options, nodeOf, loads } = this.pushed;
    for (let item = 0, left = loads[from]; left > 0; item++) {
      if (nodeOf[item] !== from) continue;
      left--;
      let node = options.nextOutside(item, 0, this.reached, 0);
      for (; node !== NO_COLUMN; node = options.nextOutside(item, node + 1, this.reached, 0)) {
        this.reach(node, from, item);
        if (this.isEnd(node)) return node;
      }
    }
    return NO_NODE;
  }

  private pull(to: number): number {
    if (this.pulled === null) return NO_NODE;
    const { options, nodeOf, itemCount } = this.pulled;
    for (let item = 0; item < itemCount; item++) {
      const node = nodeOf[item];
      if (!options.has(item, to) || this.hasReached(node)) continue;
      this.reach(node, to, ~item);
      if (this.isEnd(node)) return node;
    }
    return NO_NODE;
  }

  private reach(node: number, parent: number, mover: number): void {
    this.reached.set(0, node);
    this.queue[this.queued++] = node;
    this.parents[node] = parent;
    this.movers[node] = mover;
  }
}
