import type { DiffnKinds } from '../../../solver-worker/api.ts';
import { count, listOf, type Phrases } from '../wording.ts';

/** "box 1", "boxes 1 and 3", "box 1 or 3". */
function boxes(positions: readonly number[], last: 'and' | 'or' = 'and'): string {
  const numbers = positions.map((position) => String(position + 1));
  return `${numbers.length > 1 && last === 'and' ? 'boxes' : 'box'} ${listOf(numbers, last)}`;
}

/** Takes the three leading values: an axis, and the two ends of a stretch on it. */
function slab([axis, from, to]: readonly number[]): string {
  return `from ${from} to ${to} on axis ${axis + 1}`;
}

export const diffnPhrases: Phrases<keyof DiffnKinds> = {
  'box-blocked': ({ values: [box, ...others] }) =>
    `${boxes([box])} would overlap ${boxes(others, 'or')}`,
  'box-no-place': ({ values: [box, ...others] }) =>
    `${boxes([box])} has no place left beside ${boxes(others)}`,
  'box-must-overlap': ({ values }) => `${boxes(values)} overlap wherever they lie`,
  'box-may-overlap': ({ values }) => `${boxes(values.slice(0, 2))} can overlap`,
  'box-all-apart': () => 'no two boxes can overlap',
  packing: () => 'the boxes can still be packed',
  'no-packing-found': () => 'no overlap is proved, though no packing was found',
  'slab-overload': ({ values }) =>
    `${boxes(values.slice(5))} need ${values[3]} across ${slab(values)}, where ${values[4]} fit`,
  'slab-no-room': ({ values }) =>
    `${boxes([values[5]])} does not fit beside ${boxes(values.slice(6))} ${slab(values)}`,
  'slab-no-place': ({ values }) =>
    `${boxes([values[5]])} cannot get past ${boxes(values.slice(6))} on axis ${values[0] + 1}`,
  'slab-energy': ({ values }) =>
    `${boxes(values.slice(5))} need ${count(values[3], 'cell')} ${slab(values)}, where there are ${count(values[4])}`,
};
