import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** A bin is given as the value that stands for it, and the type of `items` names it. */
interface OfBin {
  items: readonly Var[];
  bin: number;
}

/** `load` is the weight of the items that are `packed` in the bin. */
interface Filled extends OfBin {
  packed: readonly Var[];
  load: number;
}

export interface BinPackingKinds {
  'not-a-bin': { item: Var; first: number; last: number };
  /** The limit is the most that the bin takes, if that matters. An item of weight `added` is turned away. */
  'bin-holds': Filled & { limit: number | null; added: number };
  /** The limit is the least that the bin needs, if that matters. An item of weight `spared` is left out. */
  'bin-reaches': OfBin & { load: number; limit: number | null; spared: number };
  'bin-skips-loads': OfBin & { from: number; to: number };
  'bin-loads-total': { loads: readonly Var[]; total: number };
  'no-bin-has-room': { item: Var; weight: number };
  /** The loads add up to at most `bound` if that is below the total, and otherwise to at least that. */
  'bins-miss-total': { items: readonly Var[]; bound: number; total: number };
  'no-packing': { open: readonly Var[] };
  /** `bins` has one for each of `items`. */
  'bins-packed': { items: readonly Var[]; bins: readonly number[] };
  'bins-undecided': { items: readonly Var[] };
  'can-miss-bins': { item: Var; value: number };
  'bin-can-exceed': Filled & { limit: number };
  'bin-can-fall-short': OfBin & { load: number; limit: number };
  'bins-never-overflow': { items: readonly Var[] };
  'bin-loads-match': { items: readonly Var[] };
  'bin-must-overflow': { item: Var };
  'bin-loads-would-match': { fixed: readonly Var[] };
}

declare module '../listings.ts' {
  interface Families {
    'bin-packing': BinPackingKinds;
  }
}

export const listings: Listings<keyof BinPackingKinds> = {
  'not-a-bin': ({ item, first, last }) => [[item], [first, last]],
  'bin-holds': ({ packed, bin, load }) => [packed, [bin, load]],
  'bin-reaches': ({ items, bin, load }) => [items, [bin, load]],
  'bin-skips-loads': ({ items, bin, from, to }) => [items, [bin, from, to]],
  'bin-loads-total': ({ loads, total }) => [loads, [total]],
  'no-bin-has-room': ({ item, weight }) => [[item], [weight]],
  'bins-miss-total': ({ items, bound, total }) => [items, [bound, total]],
  'no-packing': ({ open }) => [open, []],
  'bins-packed': ({ items, bins }) => [items, bins],
  'bins-undecided': ({ items }) => [items, []],
  'can-miss-bins': ({ item, value }) => [[item], [value]],
  'bin-can-exceed': ({ packed, bin, load }) => [packed, [bin, load]],
  'bin-can-fall-short': ({ items, bin, load }) => [items, [bin, load]],
  'bins-never-overflow': ({ items }) => [items, []],
  'bin-loads-match': ({ items }) => [items, []],
  'bin-must-overflow': ({ item }) => [[item], []],
  'bin-loads-would-match': ({ fixed }) => [fixed, []],
};
