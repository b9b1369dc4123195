import { BitMatrix } from './bit-matrix.ts';

/**
 * Items that each sit at one of the nodes open to them. It is a flow that sends one unit from every
 * item to a node, kept in a form where changing the flow means moving items.
 */
export class Placement {
  /** A row for each item, with a bit for each node open to it. */
  readonly options = new BitMatrix();
  readonly nodeOf: Int32Array;
  /** How many items sit at each node. */
  loads = new Int32Array(0);
  nodeCount = 0;

  constructor(readonly itemCount: number) {
    this.nodeOf = new Int32Array(itemCount);
  }

  /** Clears the options and the loads: every item must then be placed again. */
  reset(nodeCount: number): void {
    this.nodeCount = nodeCount;
    this.options.reset(this.itemCount, nodeCount);
    if (nodeCount > this.loads.length) this.loads = new Int32Array(nodeCount + this.loads.length);
    for (let node = 0; node < nodeCount; node++) this.loads[node] = 0;
  }

  place(item: number, node: number): void {
    this.nodeOf[item] = node;
    this.loads[node]++;
  }

  /** Places an item where it sat before, if that is still open to it. */
  settle(item: number): void {
    const { options, nodeOf } = this;
    this.place(item, options.has(item, nodeOf[item]) ? nodeOf[item] : options.next(item, 0));
  }

  move(item: number, node: number): void {
    this.loads[this.nodeOf[item]]--;
    this.place(item, node);
  }
}
