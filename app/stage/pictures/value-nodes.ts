import { normalizeRanges, type Range, rangesSize, valuesOf } from '../../../solver-worker/api.ts';

const MAX_SINGLE_VALUES = 32;

/**
 * The value side of a variable-value graph. Few values get a node each, and keep it once they are
 * gone. Many are cut into the runs that no domain tells apart, with `singled` values on their own.
 */
export function valueNodes(
  initial: readonly (readonly Range[])[],
  current: readonly (readonly Range[])[],
  singled: readonly number[],
): Range[] {
  const everything = normalizeRanges(initial.flat());
  if (rangesSize(everything) <= MAX_SINGLE_VALUES) {
    return valuesOf(everything).map((value) => [value, value]);
  }
  const pieces = [...current.flat(), ...singled.map((value): Range => [value, value])];
  const cuts = [...new Set(pieces.flatMap(([min, max]) => [min, max + 1]))].sort((a, b) => a - b);
  const present = normalizeRanges(pieces);
  return cuts
    .slice(1)
    .map((end, i): Range => [cuts[i], end - 1])
    .filter(([start]) => present.some(([min, max]) => min <= start && start <= max));
}
