import type { Refuter } from '../../algorithms/deletion-filter.ts';
import { intersectRanges, rangesContain, rangesSize } from '../../engine/ranges.ts';
import { hullOf } from '../extent.ts';
import { type Packing, stretchesOf } from './packing.ts';

const MOST_SEARCHED_ITEMS = 8;
const MOST_PLACEMENTS = 600;

/** Searches for a packing, and gives up soon. It serves the reasons of a few items. */
export function packingRefuter(packing: Packing): Refuter {
  const { items, weights, loads, first, last } = packing;
  return {
    cost: items.length > MOST_SEARCHED_ITEMS ? Infinity : MOST_PLACEMENTS + (loads?.length ?? 0),
    refutes(domainOf) {
      const options = items.map((x) => intersectRanges(domainOf(x), [[first, last]]));
      const filled = new Map<number, number>();
      let placements = 0;
      const mayPack = (item: number): boolean => {
        if (item === items.length) {
          return (loads ?? []).every((x, k) =>
            rangesContain(domainOf(x), filled.get(first + k) ?? 0),
          );
        }
        for (const [min, max] of options[item]) {
          for (let bin = min; bin <= max; bin++) {
            if (++placements > MOST_PLACEMENTS) return true;
            const load = filled.get(bin) ?? 0;
            if (load + weights[item] > hullOf(packing.allowed(bin, domainOf))[1]) continue;
            filled.set(bin, load + weights[item]);
            if (mayPack(item + 1)) return true;
            filled.set(bin, load);
          }
        }
        return false;
      };
      return !mayPack(0);
    },
  };
}

/** Refutes the negation: every assignment keeps to the limits. */
export function breachRefuter(packing: Packing): Refuter {
  const { items, weights, loads, first, last } = packing;
  const binCount = packing.hasOneCapacity ? Math.min(last - first, items.length) : last - first;
  return {
    cost: 16 * (items.length + 1) * (binCount + 2),
    refutes(domainOf) {
      const domains = items.map(domainOf);
      if (domains.map(hullOf).some(([min, max]) => min < first || max > last)) return false;
      if (loads !== null && domains.some((bins, i) => weights[i] > 0 && rangesSize(bins) > 1))
        return false;
      const bins = packing.hasOneCapacity
        ? stretchesOf(packing, domainOf).map(([bin]) => bin)
        : Array.from({ length: last - first + 1 }, (_, k) => first + k);
      return bins.every((bin) => {
        const load = weights.reduce(
          (sum, w, i) => sum + (rangesContain(domains[i], bin) ? w : 0),
          0,
        );
        const [min, max] = hullOf(packing.allowed(bin, domainOf));
        return loads === null ? load <= max : load === min && load === max;
      });
    },
  };
}
