import { grown } from '../engine/arrays.ts';
import { lowestBit } from '../engine/bits.ts';
import type { Domains, Var } from '../engine/domains.ts';
import type { Matching } from './matching.ts';

/** Removes from one position the value matched to another; false on failure. */
export type PruneMatched = (position: number, owner: number) => boolean;

/**
 * Finds the edges that are in no complete matching, 32 at a time.
 *
 * A member points to those whose matched value it could take. An edge is useful if it leads on to
 * a free value, or stays inside a strongly connected component. Each member has a row of bits and
 * each matched value a column: its offset when the values lie close together, else its owner's row.
 *
 * `Components` runs the same search on any graph. This one reads its edges straight off the domains
 * and skips what reaches a free value, since all_different runs it at almost every node.
 */
export class HallComponents {
  private words = 0;
  private dense = true;
  /** The value of column 0, when dense. */
  private base = 0;
  private rows = new Int32Array(16);
  private readonly columnOf: Int32Array;
  private rowOfColumn = new Int32Array(32);
  /** The columns that a member can take without harm: free, or whose owner can move on. */
  private yielding = new Int32Array(1);

  /** The rows that cannot reach a free value. */
  private readonly confined: Int32Array;
  private unvisited = new Int32Array(1);
  private stacked = new Int32Array(1);
  private readonly path: Int32Array;
  private readonly stack: Int32Array;
  /** Where each open component starts in `stack`, and the columns stacked below it. */
  private readonly boundaries: Int32Array;
  private below = new Int32Array(16);

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
    private readonly matching: Matching,
    private readonly prune: PruneMatched,
  ) {
    const count = variables.length;
    this.columnOf = new Int32Array(count);
    this.confined = new Int32Array(count);
    this.path = new Int32Array(count);
    this.stack = new Int32Array(count);
    this.boundaries = new Int32Array(count);
  }

  /** Prunes the first `count` members, of which the first `matched` are in the matching. */
  pruneAcross(members: Int32Array, matched: number, count: number): boolean {
    this.layOutColumns(members, matched, count);
    for (let row = 0; row < matched; row++) this.loadRow(members, matched, row);
    const confined = this.findConfined(matched);
    if (confined === 0) return true;

    for (let row = matched; row < count; row++) this.loadRow(members, matched, row);
    for (let row = 0; confined < count && row < count; row++) {
      const isFree = row >= matched || this.has(this.yielding, this.columnOf[row]);
      if (isFree && !this.keepOnly(members, row, this.yielding)) return false;
    }
    for (let w = 0; w < this.words; w++) this.unvisited[w] = ~this.yielding[w];
    for (let i = 0; i < confined; i++) {
      const row = this.confined[i];
      if (this.has(this.unvisited, this.columnOf[row]) && !this.explore(members, row)) return false;
    }
    return true;
  }

  private layOutColumns(members: Int32Array, matched: number, count: number): void {
    const { domains, variables, matching, columnOf } = this;
    let min = domains.min(variables[members[0]]);
    let max = min;
    for (let row = 0; row < matched; row++) {
      min = Math.min(min, domains.min(variables[members[row]]));
      max = Math.max(max, domains.max(variables[members[row]]));
    }
    const dense = (this.dense = max - min < 32 * matched);
    this.base = min;
    const words = (this.words = ((dense ? max - min : matched) >> 5) + 1);
    if (words > this.yielding.length || words * count > this.rows.length) this.reserve(words);

    const { yielding, rowOfColumn } = this;
    for (let w = 0; w < words; w++) yielding[w] = -1;
    for (let row = 0; row < matched; row++) {
      const column = dense ? matching.valueAt(members[row]) - min : row;
      columnOf[row] = column;
      rowOfColumn[column] = row;
      yielding[column >> 5] &= ~(1 << column);
    }
  }

  private reserve(words: number): void {
    this.rows = new Int32Array(words * this.variables.length + this.rows.length);
    this.below = new Int32Array(this.rows.length);
    if (words <= this.yielding.length) return;
    this.yielding = grown(this.yielding, words);
    this.unvisited = new Int32Array(this.yielding.length);
    this.stacked = new Int32Array(this.yielding.length);
    this.rowOfColumn = new Int32Array(32 * this.yielding.length);
  }

  private loadRow(members: Int32Array, matched: number, row: number): void {
    const { domains, rows, words, base } = this;
    const x = this.variables[members[row]];
    const start = row * words;
    if (this.dense) {
      for (let w = 0; w < words; w++) rows[start + w] = domains.word(x, base + 32 * w);
      return;
    }
    rows.fill(0, start, start + words);
    let taken = 0;
    for (let other = 0; other < matched; other++) {
      if (!domains.contains(x, this.matching.valueAt(members[other]))) continue;
      rows[start + (other >> 5)] |= 1 << other;
      taken++;
    }
    // One last column stands for every free value.
    if (taken < domains.size(x)) rows[start + (matched >> 5)] |= 1 << matched;
  }

  /** Spreads `yielding` backwards along the edges, and returns how many rows it never reaches. */
  private findConfined(matched: number): number {
    const { confined, yielding, columnOf } = this;
    for (let row = 0; row < matched; row++) confined[row] = row;
    for (let count = matched; ;) {
      let left = 0;
      for (let i = 0; i < count; i++) {
        const row = confined[i];
        if (this.meets(row, yielding, 0)) yielding[columnOf[row] >> 5] |= 1 << columnOf[row];
        else confined[left++] = row;
      }
      if (left === count || left === 0) return left;
      count = left;
    }
  }

  /** The path-based search for components (Gabow, 2000), pruning each one as it closes. */
  private explore(members: Int32Array, root: number): boolean {
    const { words, path, stack, boundaries, below, stacked, unvisited, columnOf } = this;
    let depth = 0;
    let height = 0;
    let open = 0;
    for (let w = 0; w < words; w++) stacked[w] = 0;
    for (let next = root; next >= 0 || depth > 0;) {
      if (next >= 0) {
        for (let w = 0; w < words; w++) below[open * words + w] = stacked[w];
        boundaries[open++] = height;
        stack[height++] = path[depth++] = next;
        unvisited[columnOf[next] >> 5] &= ~(1 << columnOf[next]);
        stacked[columnOf[next] >> 5] |= 1 << columnOf[next];
        while (this.meets(next, below, (open - 1) * words)) open--;
      } else if (stack[boundaries[open - 1]] === path[--depth]) {
        const start = boundaries[--open];
        for (let w = 0; w < words; w++) stacked[w] &= ~below[open * words + w];
        while (height > start) if (!this.keepOnly(members, stack[--height], stacked)) return false;
        for (let w = 0; w < words; w++) stacked[w] = below[open * words + w];
      }
      next = depth > 0 ? this.unvisitedSuccessor(path[depth - 1]) : -1;
    }
    return true;
  }

  private unvisitedSuccessor(row: number): number {
    const { rows, words, unvisited } = this;
    for (let w = 0; w < words; w++) {
      const fresh = rows[row * words + w] & unvisited[w];
      if (fresh !== 0) return this.rowOfColumn[32 * w + lowestBit(fresh)];
    }
    return -1;
  }

  private keepOnly(members: Int32Array, row: number, kept: Int32Array): boolean {
    const { rows, words, rowOfColumn } = this;
    for (let w = 0; w < words; w++) {
      for (let lost = rows[row * words + w] & ~kept[w]; lost !== 0; lost &= lost - 1) {
        const owner = members[rowOfColumn[32 * w + lowestBit(lost)]];
        if (!this.prune(members[row], owner)) return false;
      }
    }
    return true;
  }

  private meets(row: number, columns: Int32Array, offset: number): boolean {
    const { rows, words } = this;
    for (let w = 0; w < words; w++) if (rows[row * words + w] & columns[offset + w]) return true;
    return false;
  }

  private has(columns: Int32Array, column: number): boolean {
    return (columns[column >> 5] & (1 << column)) !== 0;
  }
}
