import type { DomainOf, Var } from '../../engine/domains.ts';
import { type Range, rangesContain, rangesSize, valuesOf } from '../../engine/ranges.ts';
import { hullOf } from '../extent.ts';
import { type Packing, stretchesOf } from './packing.ts';

const MOST_BINS = 120;

export interface PicturedBin {
  readonly value: number;
  /** Items, by position: those that are in it, and those that may yet be. */
  readonly sure: readonly number[];
  readonly candidates: readonly number[];
  /** The least and the greatest load that it may have. */
  readonly allowed: Range;
  /** The variable that its load must equal; null if it has a capacity instead. */
  readonly load: Var | null;
}

export interface BinPackingPicture {
  readonly kind: 'bin-packing';
  readonly items: readonly Var[];
  readonly weights: readonly number[];
  readonly bins: readonly PicturedBin[];
  /** Whether there are too many bins to give them all. */
  readonly isPartial: boolean;
}

declare module '../pictures.ts' {
  interface Pictures {
    'bin-packing': BinPackingPicture;
  }
}

export function binPackingPicture(
  packing: Packing,
  items: readonly Var[],
  weights: readonly number[],
  domainOf: DomainOf,
): BinPackingPicture {
  const { first, last, loads } = packing;
  const domains = items.map(domainOf);
  const weighty = [...items.keys()].filter((item) => weights[item] > 0);
  const binOf = (value: number): PicturedBin => {
    const possible = weighty.filter((item) => rangesContain(domains[item], value));
    return {
      value,
      sure: possible.filter((item) => rangesSize(domains[item]) === 1),
      candidates: possible.filter((item) => rangesSize(domains[item]) > 1),
      allowed: hullOf(packing.allowed(value, domainOf)),
      load: loads?.[value - first] ?? null,
    };
  };
  const isPartial = last - first >= MOST_BINS;
  const values = isPartial
    ? stretchesOf(packing, domainOf).flatMap(([min, max]) => (min < max ? [min, max] : [min]))
    : valuesOf([[first, last]]);
  const bins = values.slice(0, MOST_BINS).map(binOf);
  return { kind: 'bin-packing', items, weights, bins, isPartial };
}
