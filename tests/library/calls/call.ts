import type { Call } from '../sweep.ts';

/** What each of these names means, and the arguments to try it on. */
export function define(names: string, holds: Call['holds'], ...argumentLists: unknown[][]): Call[] {
  return names.split(' ').flatMap((name) => argumentLists.map((args) => ({ name, args, holds })));
}

/** An element by its MiniZinc index; undefined outside the index set. */
export const at = (array, index) => array[index - array.first];
export const indices = (array): number[] => array.map((_, i) => array.first + i);
export const sum = (values) => values.reduce((total, value) => total + Number(value), 0);
export const dot = (a, b) => sum(a.map((value, i) => value * b[i]));
export const present = (x) => x.filter((value) => value !== null);
export const everyPair = (x, test) => x.every((b, j) => x.slice(0, j).every((a) => test(a, b)));
export const columns = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
export const zip = (...arrays) => columns(arrays);

const ascending = (set: Set<number>) => [...set].sort((a, b) => a - b);

/** Negative, zero or positive. Arrays are in lexicographic order, and sets as their sorted lists. */
export function order(a, b): number {
  if (a instanceof Set) return order(ascending(a), ascending(b));
  if (!Array.isArray(a)) return a - b;
  const differences = a.slice(0, b.length).map((value, i) => order(value, b[i]));
  return differences.find((difference) => difference !== 0) ?? a.length - b.length;
}

export const equal = (a, b) => (a === null || b === null ? a === b : order(a, b) === 0);
export const count = (x, value) => x.filter((other) => equal(other, value)).length;
