import type { Domains, Var } from '../../engine/domains.ts';
import type { Range } from '../../engine/ranges.ts';
import { Trie } from './trie.ts';

/** A table as the model wrote it. */
export interface WrittenTable {
  readonly variables: readonly Var[];
  /** Row after row. */
  readonly cells: readonly number[];
}

/** By bisection: a domain may have as many ranges as the table has rows. */
export function isAmong(ranges: readonly Range[], value: number): boolean {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ranges[middle][1] < value) low = middle + 1;
    else high = middle;
  }
  return low < ranges.length && ranges[low][0] <= value;
}

/** For each position, the first that has the same variable. */
export function firstPositions(variables: readonly Var[]): number[] {
  const firstOf = new Map<Var, number>();
  return variables.map((x, at) => firstOf.get(x) ?? (firstOf.set(x, at), at));
}

/** The written rows that lie within these domains, and give a repeated variable one value. */
export function fittingRows(
  { variables, cells }: WrittenTable,
  domains: readonly (readonly Range[])[],
): number[] {
  const arity = variables.length;
  const firsts = firstPositions(variables);
  const rows = [];
  for (let start = 0; start < cells.length; start += arity) {
    let at = 0;
    while (
      at < arity &&
      cells[start + at] === cells[start + firsts[at]] &&
      isAmong(domains[at], cells[start + at])
    )
      at++;
    if (at === arity) rows.push(start / arity);
  }
  return rows;
}

/**
 * The different assignments that a table allows within the declared domains, with one column for
 * each variable. They are sorted.
 */
export class Rows {
  readonly variables: readonly Var[];
  readonly count: number;
  /** Where each row was written, counting from 0. */
  readonly origins: readonly number[];
  private readonly cells: Int32Array;
  private built: Trie | undefined;

  constructor(
    private readonly domains: Domains,
    written: WrittenTable,
  ) {
    const { cells, variables } = written;
    const width = variables.length;
    const compare = (a: number, b: number): number => {
      let order = 0;
      for (let at = 0; order === 0 && at < width; at++)
        order = cells[a * width + at] - cells[b * width + at];
      return order;
    };
    const declared = variables.map((x) => domains.declared(x));
    const sorted = fittingRows(written, declared).sort(compare);
    const positions = [...new Set(firstPositions(variables))];
    this.origins = sorted.filter((row, i) => i === 0 || compare(sorted[i - 1], row) !== 0);
    this.count = this.origins.length;
    this.variables = positions.map((at) => variables[at]);
    this.cells = new Int32Array(positions.length * this.count);
    positions.forEach((at, column) => {
      for (let row = 0; row < this.count; row++)
        this.cells[column * this.count + row] = cells[this.origins[row] * width + at];
    });
  }

  /** A posted table needs none. */
  get trie(): Trie {
    return (this.built ??= new Trie(this.domains, this.variables, this.count, (row, column) =>
      this.value(row, column),
    ));
  }

  value(row: number, column: number): number {
    return this.cells[column * this.count + row];
  }

  /** For each value of a column, the rows that have it, in increasing order. */
  byValue(column: number): Map<number, number[]> {
    const rowsOf = new Map<number, number[]>();
    for (let row = 0; row < this.count; row++) {
      const value = this.value(row, column);
      if (rowsOf.get(value)?.push(row) === undefined) rowsOf.set(value, [row]);
    }
    return rowsOf;
  }
}
