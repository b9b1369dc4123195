import type { Domains, Var } from '../../engine/domains.ts';

const ROOT = 0;

/**
 * Sorted, different rows as a trie. Its nodes are numbered level by level, so the children of a node
 * lie together in the order of their values, and the leaves are the rows.
 */
export class Trie {
  private readonly values: Int32Array;
  /** A node's children end where those of the next node begin. */
  private readonly firstChild: Int32Array;
  private readonly firstLeaf: number;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
    rowCount: number,
    valueAt: (row: number, column: number) => number,
  ) {
    const values = [0];
    const firstChild = rowCount === 0 ? [1] : [];
    /** Whether a row differs from the one before it in the columns so far. */
    const opensNode = new Uint8Array(rowCount).fill(1, 0, 1);
    for (let column = 0; column < variables.length; column++) {
      for (let row = 0; row < rowCount; row++) {
        if (opensNode[row] === 1) firstChild.push(values.length);
        else if (valueAt(row, column) === valueAt(row - 1, column)) continue;
        opensNode[row] = 1;
        values.push(valueAt(row, column));
      }
    }
    firstChild.push(values.length);
    this.values = Int32Array.from(values);
    this.firstChild = Int32Array.from(firstChild);
    this.firstLeaf = values.length - rowCount;
  }

  /** The ground definition. */
  has(valueOf: (x: Var) => number): boolean {
    const { values, firstChild } = this;
    let node = ROOT;
    return this.variables.every((x) => {
      const end = firstChild[node + 1];
      node = this.seek(firstChild[node], end, valueOf(x));
      return node < end && values[node] === valueOf(x);
    });
  }

  /** Lists the rows that the domains still allow, until `live` is full, and returns how many. */
  findLive(live: Int32Array): number {
    return this.collect(ROOT, 0, live, 0);
  }

  /** Finds an assignment within the domains that is no row. It passes each live row at most once. */
  findNonRow(tuple: Int32Array): boolean {
    return this.escape(ROOT, 0, tuple);
  }

  private collect(node: number, column: number, live: Int32Array, found: number): number {
    const { domains, variables, values } = this;
    const x = variables[column];
    const max = domains.max(x);
    const end = this.firstChild[node + 1];
    let child = this.seek(this.firstChild[node], end, domains.min(x));
    while (child < end && values[child] <= max && found < live.length) {
      if (!domains.contains(x, values[child]))
        child = this.seek(child, end, domains.next(x, values[child]));
      else if (child >= this.firstLeaf) live[found++] = child++ - this.firstLeaf;
      else found = this.collect(child++, column + 1, live, found);
    }
    return found;
  }

  private escape(node: number, column: number, tuple: Int32Array): boolean {
    const { domains, variables, values } = this;
    const x = variables[column];
    const max = domains.max(x);
    const end = this.firstChild[node + 1];
    let child = this.firstChild[node];
    for (let value = domains.min(x); value <= max; value = domains.next(x, value)) {
      tuple[column] = value;
      child = this.seek(child, end, value);
      if (child === end || values[child] !== value) {
        while (++column < variables.length) tuple[column] = domains.min(variables[column]);
        return true;
      }
      if (child < this.firstLeaf && this.escape(child, column + 1, tuple)) return true;
    }
    return false;
  }

  /** The first of some siblings with at least `value`, or `to`. Where they leave no gap, it is a jump. */
  private seek(from: number, to: number, value: number): number {
    const { values } = this;
    if (from === to || values[from] >= value) return from;
    let high = Math.min(from + value - values[from], to) | 0;
    if (values[high - 1] < value) return high;
    while (from < high) {
      const middle = (from + high) >> 1;
      if (values[middle] < value) from = middle + 1;
      else high = middle;
    }
    return from;
  }
}
