import type { Families } from '../../../solver-worker/api.ts';
import { count, listOf, type Phrases } from '../wording.ts';

/** "box 1", "boxes 1 and 3", "box 1 or 3". */
function boxes(positions: readonly number[], last: 'and' | 'or' = 'and'): string {
  const numbers = positions.map((position) => String(position + 1));
  return `${numbers.length > 1 && last === 'and' ? 'boxes' : 'box'} ${listOf(numbers, last)}`;
}

function slab({ axis, from, to }: Families['diffn']['slab-overload']): string {
  return `from ${from} to ${to} on axis ${axis + 1}`;
}

export const phrases: Phrases<keyof Families['diffn']> = {
  'box-blocked': ({ boxes: [box, ...others] }) =>
    `${boxes([box])} would overlap ${boxes(others, 'or')}`,
  'box-no-place': ({ boxes: [box, ...others] }) =>
    `${boxes([box])} has no place left beside ${boxes(others)}`,
  'box-must-overlap': (e) => `${boxes(e.boxes)} overlap wherever they lie`,
  'box-may-overlap': (e) => `${boxes(e.boxes)} can overlap`,
  'box-all-apart': () => 'no two boxes can overlap',
  packing: () => 'the boxes can still be packed',
  'no-packing-found': () => 'no overlap is proved, though no packing was found',
  'slab-overload': (e) =>
    `${boxes(e.boxes)} need ${e.amount} across ${slab(e)}, where ${e.limit} fit`,
  'slab-no-room': (e) =>
    `${boxes([e.boxes[0]])} does not fit beside ${boxes(e.boxes.slice(1))} ${slab(e)}`,
  'slab-no-place': ({ boxes: [box, ...others], axis }) =>
    `${boxes([box])} cannot get past ${boxes(others)} on axis ${axis + 1}`,
  'slab-energy': (e) =>
    `${boxes(e.boxes)} need ${count(e.amount, 'cell')} ${slab(e)}, where there are ${count(e.limit)}`,
};
