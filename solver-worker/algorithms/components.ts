import { BitMatrix, NO_COLUMN } from './bit-matrix.ts';

/**
 * The strongly connected components of a graph held as rows of bits, by path-based search (Gabow,
 * 2000). Edges are looked at 32 at a time, and the search keeps its own stack.
 */
export class Components {
  /** Fill it after `reset`: a row for each node, with a bit for each successor. */
  readonly edges = new BitMatrix();
  /** Per node, a row of `members` that holds its whole component. */
  rowOf = new Int32Array(0);
  readonly members = new BitMatrix();

  private nodeCount = 0;
  private readonly visited = new BitMatrix();
  /** The components still open, from the root down: each one's first node, and its nodes. */
  private roots = new Int32Array(0);
  private readonly open = new BitMatrix();
  /** The nodes of all the open components but the last. */
  private readonly above = new BitMatrix();
  private path = new Int32Array(0);

  reset(nodeCount: number): void {
    this.nodeCount = nodeCount;
    this.edges.reset(nodeCount, nodeCount);
    if (nodeCount <= this.path.length) return;
    this.rowOf = new Int32Array(2 * nodeCount);
    this.roots = new Int32Array(2 * nodeCount);
    this.path = new Int32Array(2 * nodeCount);
  }

  find(): void {
    const { nodeCount, visited } = this;
    visited.reset(1, nodeCount);
    this.above.reset(1, nodeCount);
    this.open.reset(nodeCount, nodeCount);
    this.members.reset(nodeCount, nodeCount);
    for (let node = 0; node < nodeCount; node++) if (!visited.has(0, node)) this.explore(node);
  }

  private explore(start: number): void {
    const { edges, visited, open, roots, path } = this;
    let depth = -1;
    let last = -1;
    for (let next = start; ; next = edges.nextOutside(path[depth], 0, visited, 0)) {
      if (next !== NO_COLUMN) {
        if (last >= 0) this.above.addRow(0, open, last);
        visited.set(0, next);
        open.set(++last, next);
        roots[last] = path[++depth] = next;
        // An edge back into an open component closes a cycle through all those after it.
        while (this.leadsAbove(next)) this.mergeUp(last--);
        continue;
      }
      if (roots[last] === path[depth]) this.close(last--);
      if (--depth < 0) return;
    }
  }

  private leadsAbove(node: number): boolean {
    const { bits, words } = this.edges;
    const above = this.above.bits;
    for (let w = 0; w < words; w++) if ((bits[node * words + w] & above[w]) !== 0) return true;
    return false;
  }

  private mergeUp(last: number): void {
    this.open.addRow(last - 1, this.open, last);
    this.drop(last);
  }

  private close(last: number): void {
    const { open, rowOf } = this;
    const root = this.roots[last];
    this.members.addRow(root, open, last);
    for (let node = open.next(last, 0); node !== NO_COLUMN; node = open.next(last, node + 1)) {
      rowOf[node] = root;
    }
    this.drop(last);
  }

  private drop(last: number): void {
    const { bits, words } = this.open;
    for (let w = 0; w < words; w++) {
      bits[last * words + w] = 0;
      if (last > 0) this.above.bits[w] &= ~bits[(last - 1) * words + w];
    }
  }
}
