import type { Domains, Var } from '../../engine/domains.ts';
import type { Range } from '../../engine/ranges.ts';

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
 * each variable. They are sorted, so rows that begin alike lie together, and are searched as a trie.
 */
export class Rows {
  readonly variables: readonly Var[];
  readonly count: number;
  /** Where each row was written, counting from 0. */
  readonly origins: readonly number[];
  private readonly cells: Int32Array;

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

  value(row: number, column: number): number {
    return this.cells[column * this.count + row];
  }

  /** The ground definition. */
  has(valueOf: (x: Var) => number): boolean {
    let [from, to] = [0, this.count];
    this.variables.forEach((x, column) => {
      from = this.seek(column, from, to, valueOf(x));
      to = this.seek(column, from, to, valueOf(x) + 1);
    });
    return from < to;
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

  /** Lists the rows that the domains still allow, until `live` is full, and returns how many. */
  findLive(live: Int32Array): number {
    return this.collect(0, 0, this.count, live, 0);
  }

  /** Finds an assignment within the domains that is no row. It passes each live row at most once. */
  findNonRow(tuple: Int32Array): boolean {
    return this.escape(0, 0, this.count, tuple);
  }

  /** The rows from `from` up to `to` agree, and are live, before `column`. */
  private collect(
    column: number,
    from: number,
    to: number,
    live: Int32Array,
    found: number,
  ): number {
    const { domains, variables } = this;
    if (column === variables.length) {
      live[found] = from;
      return found + 1;
    }
    const x = variables[column];
    while (from < to && found < live.length) {
      const value = this.value(from, column);
      if (value > domains.max(x)) break;
      const isLive = domains.contains(x, value);
      const end = this.seek(column, from + 1, to, isLive ? value + 1 : domains.next(x, value));
      if (isLive) found = this.collect(column + 1, from, end, live, found);
      from = end;
    }
    return found;
  }

  /** The rows from `from` up to `to` are those that agree with `tuple` before `column`. */
  private escape(column: number, from: number, to: number, tuple: Int32Array): boolean {
    const { domains, variables } = this;
    if (column === variables.length) return from === to;
    const x = variables[column];
    for (let value = domains.min(x); value <= domains.max(x); value = domains.next(x, value)) {
      const start = this.seek(column, from, to, value);
      from = this.seek(column, start, to, value + 1);
      tuple[column] = value;
      if (this.escape(column + 1, start, from, tuple)) return true;
    }
    return false;
  }

  /** The first of those rows with at least `value`, or `to`. It gallops, since that is often near. */
  private seek(column: number, from: number, to: number, value: number): number {
    const { cells } = this;
    const base = column * this.count;
    let high = from;
    for (let stride = 1; high < to && cells[base + high] < value; stride *= 2) {
      from = high + 1;
      high += stride;
    }
    if (high > to) high = to;
    while (from < high) {
      const middle = (from + high) >> 1;
      if (cells[base + middle] < value) from = middle + 1;
      else high = middle;
    }
    return from;
  }
}
