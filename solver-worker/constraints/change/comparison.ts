/** In the order of their codes in FlatZinc, from 1. */
export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** 1 if `a comparison b` holds, else 0: what the pair adds to the number of changes. */
export function changesBetween(a: number, comparison: Comparison, b: number): number {
  if (a === b) return comparison.endsWith('=') && comparison !== '!=' ? 1 : 0;
  return comparison === '!=' || comparison.startsWith(a < b ? '<' : '>') ? 1 : 0;
}
