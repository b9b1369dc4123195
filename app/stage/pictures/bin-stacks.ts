import type { Pictures } from '../../../solver-worker/api.ts';
import type { Caption } from './labels.ts';
import type { Marks } from './marks.ts';

export type PicturedBin = Pictures['bin-packing']['bins'][number];

/** An item in a bin, from one load up to another. */
export interface Block {
  readonly column: number;
  readonly item: number;
  readonly from: number;
  readonly to: number;
  readonly isSure: boolean;
  readonly isWatched: boolean;
  readonly hasFired: boolean;
}

const CAPTIONS = {
  'bin-holds': 'what this bin already holds',
  'bin-reaches': 'all that this bin can still get',
  'bin-skips-loads': 'no choice of items has such a weight',
  'bin-loads-total': 'the loads add up to the total weight',
  'no-bin-has-room': 'this item fits in no bin',
  'bins-miss-total': 'the bins cannot share out the total weight',
  'no-packing': 'no way to place the pale items fits',
  'bins-never-overflow': 'even with every pale item, no bin overflows',
  'bin-loads-match': 'each load is the weight in its bin',
  'bin-must-overflow': 'only these bins can still overflow',
  'bin-loads-would-match': 'one load must be wrong',
};

/**
 * The sure items lie at the bottom. Next come those of the witness packing, which stay under the
 * limit, and then the other watched ones, which cross it.
 */
export function stackOf(
  { items, weights, bins }: Pictures['bin-packing'],
  column: number,
  marks: Marks,
): Block[] {
  const { value, sure, candidates } = bins[column];
  const packing = marks.find('bins-packed');
  const isWatched = (item: number): boolean => marks.isWatched(items[item], value);
  const hasFired = (item: number): boolean => marks.hasFired(items[item], value);
  const rank = (item: number): number =>
    packing?.bins[packing.items.indexOf(items[item])] === value ? 0 : isWatched(item) ? 1 : 2;
  // An item whose watch has just fired has left the bin, but is still worth seeing.
  const gone = [...items.keys()].filter(
    (item) => hasFired(item) && !sure.includes(item) && !candidates.includes(item),
  );
  const open = [...candidates, ...gone].map((item) => [rank(item), item]);
  const order = [
    ...sure,
    ...open.sort((a, b) => a[0] - b[0] || a[1] - b[1]).map(([, item]) => item),
  ];
  let load = 0;
  return order.map((item, i) => ({
    column,
    item,
    from: load,
    to: (load += weights[item]),
    isSure: i < sure.length,
    isWatched: isWatched(item),
    hasFired: hasFired(item),
  }));
}

export interface Highlight {
  readonly caption: Caption;
  binTone(bin: PicturedBin): string | null;
  blockTone(block: Block): string | null;
}

export function highlightOf(
  { items, weights, bins }: Pictures['bin-packing'],
  marks: Marks,
): Highlight {
  const evidence = marks.findIn(CAPTIONS);
  if (evidence === undefined) {
    const text = `filled: in the bin · pale: may be${marks.watches.length > 0 ? ' · ringed: watched' : ''}`;
    return { caption: { text, tone: null }, binTone: () => null, blockTone: () => null };
  }
  const { kind, tone } = evidence;
  const canOverflow = ({ sure, candidates, allowed }: PicturedBin): boolean =>
    [...sure, ...candidates].reduce((sum, item) => sum + weights[item], 0) > allowed[1];
  const isCited = (bin: PicturedBin): boolean =>
    'bin' in evidence
      ? evidence.bin === bin.value
      : kind !== 'bin-must-overflow' || canOverflow(bin);
  const isNamed = ({ item, isSure }: Block): boolean =>
    'item' in evidence ? evidence.item === items[item] : isSure || kind !== 'bin-holds';
  return {
    caption: { text: CAPTIONS[kind], tone },
    binTone: (bin) => (isCited(bin) ? tone : null),
    blockTone: (block) => (isCited(bins[block.column]) && isNamed(block) ? tone : null),
  };
}
