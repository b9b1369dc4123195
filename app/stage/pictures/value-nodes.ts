import { normalizeRanges, type Range, rangesSize, valuesOf } from '../../../solver-worker/api.ts';
import { bisect } from '../../ui/bisect.ts';

/**
 * The values of some variables along an axis. Up to `most` get a node each, and keep it once they are
 * gone. More are cut into the runs that no domain tells apart, with `singled` values on their own.
 */
export function valueNodes(
  initial: readonly (readonly Range[])[],
  current: readonly (readonly Range[])[],
  singled: readonly number[],
  most: number,
): Range[] {
  const everything = normalizeRanges(initial.flat());
  if (rangesSize(everything) <= most) return valuesOf(everything).map((value) => [value, value]);
  const pieces = [...current.flat(), ...singled.map((value): Range => [value, value])];
  const cuts = [...new Set(pieces.flatMap(([min, max]) => [min, max + 1]))].sort((a, b) => a - b);
  const present = normalizeRanges(pieces);
  return cuts
    .slice(1)
    .map((end, i): Range => [cuts[i], end - 1])
    .filter(([start]) => present.some(([min, max]) => min <= start && start <= max));
}

/** The index of the node that holds the value or, if none does, of the last one below it. */
export function nodeAt(nodes: readonly Range[], value: number): number {
  return bisect(nodes.length, (node) => nodes[node][0], value);
}
