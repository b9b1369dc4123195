import {
  NODE,
  NODE_FLAGS,
  NODE_RELATIONS,
  type Restriction,
  STEPS_PER_EPOCH,
} from '../../../solver-worker/api.ts';
import { bisect } from '../../ui/bisect.ts';

/** The nodes that the worker sent. They come parents first, so each subtree is a run of numbers. */
export class Tree {
  readonly count: number;
  readonly depths: Int32Array;
  /** One past the last node of each subtree. */
  readonly ends: Int32Array;
  /** The flags of a node and of all below it. */
  readonly flagsBelow: Int32Array;

  constructor(readonly nodes: Int32Array) {
    this.count = nodes.length / NODE.size;
    this.depths = new Int32Array(this.count);
    this.ends = new Int32Array(this.count);
    this.flagsBelow = new Int32Array(this.count);
    for (let node = 1; node < this.count; node++)
      this.depths[node] = this.depths[this.parent(node)] + 1;
    for (let node = this.count - 1; node >= 0; node--) {
      this.ends[node] ||= node + 1;
      this.flagsBelow[node] |= this.flags(node);
      if (node === 0) break;
      this.ends[this.parent(node)] ||= this.ends[node];
      this.flagsBelow[this.parent(node)] |= this.flagsBelow[node];
    }
  }

  step(node: number): number {
    const at = node * NODE.size;
    return this.nodes[at + NODE.step] + STEPS_PER_EPOCH * this.nodes[at + NODE.epoch];
  }

  /** -1 for the root. */
  parent(node: number): number {
    return this.nodes[node * NODE.size + NODE.parent];
  }

  flags(node: number): number {
    return this.nodes[node * NODE.size + NODE.flags];
  }

  decision(node: number): Restriction {
    const at = node * NODE.size;
    return {
      variable: this.nodes[at + NODE.variable],
      relation: NODE_RELATIONS[this.nodes[at + NODE.relation]],
      value: this.nodes[at + NODE.value],
    };
  }

  /** The decisions that the backjump from a failure passed over, from the deepest up. */
  skippedFrom(failure: number): number[] {
    const amount = this.nodes[failure * NODE.size + NODE.skipped];
    const undone: number[] = [];
    for (let node = failure; amount > 0 && undone.length <= amount; node = this.parent(node))
      if ((this.flags(node) & NODE_FLAGS.implied) === 0) undone.push(node);
    return undone.slice(1);
  }

  isLeaf(node: number): boolean {
    return this.ends[node] === node + 1;
  }

  contains(ancestor: number, node: number): boolean {
    return ancestor <= node && node < this.ends[ancestor];
  }

  /** The node opened by the decision at that step, or the last one before it. */
  nodeAt(step: number): number {
    return bisect(this.count, (node) => this.step(node), step);
  }
}

export interface Folding {
  readonly foldsFailures: boolean;
  /** It stays in sight, with its children. */
  readonly current: number;
  /** If not, the subtrees that hold the last node are still being explored. */
  readonly isComplete: boolean;
}

/** Gives each leaf and each folded subtree one column, and centres parents over their children. */
export class TreeLayout {
  readonly folded: Uint8Array;
  readonly lefts: Int32Array;
  readonly widths: Int32Array;
  readonly centres: Float64Array;
  /** The depth of the deepest node in sight below each. */
  readonly bottoms: Int32Array;

  constructor(
    readonly tree: Tree,
    { foldsFailures, current, isComplete }: Folding,
  ) {
    const { count, ends, depths, flagsBelow } = tree;
    const folded = (this.folded = new Uint8Array(count));
    const lefts = (this.lefts = new Int32Array(count));
    const widths = (this.widths = new Int32Array(count));
    const centres = (this.centres = new Float64Array(count));
    const bottoms = (this.bottoms = depths.slice());

    const inSight: number[] = [];
    for (let node = 0, column = 0; node < count; node = folded[node] ? ends[node] : node + 1) {
      const hasFailed =
        (flagsBelow[node] & NODE_FLAGS.solution) === 0 && (isComplete || ends[node] < count);
      folded[node] = Number(
        foldsFailures && hasFailed && !tree.isLeaf(node) && !tree.contains(node, current),
      );
      lefts[node] = column;
      if (folded[node] || tree.isLeaf(node)) column++;
      inSight.push(node);
    }

    for (const node of inSight.reverse()) {
      if (folded[node] || tree.isLeaf(node)) {
        widths[node] = 1;
        centres[node] = lefts[node] + 0.5;
        continue;
      }
      const first = node + 1;
      let last = first;
      for (let child = first; child < ends[node]; child = ends[child]) {
        bottoms[node] = Math.max(bottoms[node], bottoms[child]);
        last = child;
      }
      widths[node] = lefts[last] + widths[last] - lefts[node];
      centres[node] = (centres[first] + centres[last]) / 2;
    }
  }
}
