import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** Some boxes: their positions in the call, and an origin of each. A subject is first. */
interface SomeBoxes {
  boxes: readonly number[];
  origins: readonly Var[];
}

/** What the boxes need of the slab from `from` up to `to` on one axis, against what it has. */
interface Slab extends SomeBoxes {
  axis: number;
  from: number;
  to: number;
  amount: number;
  limit: number;
}

export interface DiffnKinds {
  'box-blocked': SomeBoxes;
  'box-no-place': SomeBoxes;
  'box-must-overlap': SomeBoxes;
  /** `places` has, axis after axis, an origin for each of the two. */
  'box-may-overlap': SomeBoxes & { places: readonly number[] };
  'box-all-apart': { scope: readonly Var[] };
  /** Box after box, with an entry for each axis. */
  packing: { origins: readonly Var[]; places: readonly number[] };
  'no-packing-found': object;
  'slab-overload': Slab;
  'slab-no-room': Slab;
  'slab-no-place': Slab;
  'slab-energy': Slab;
}

declare module '../listings.ts' {
  interface Families {
    diffn: DiffnKinds;
  }
}

type Lists = readonly [readonly Var[], readonly number[]];

const listed = ({ origins, boxes }: SomeBoxes): Lists => [origins, boxes];
const slab = ({ origins, axis, from, to, amount, limit, boxes }: Slab): Lists => [
  origins,
  [axis, from, to, amount, limit, ...boxes],
];

export const listings: Listings<keyof DiffnKinds> = {
  'box-blocked': listed,
  'box-no-place': listed,
  'box-must-overlap': listed,
  'box-may-overlap': ({ origins, boxes, places }) => [origins, [...boxes, ...places]],
  'box-all-apart': ({ scope }) => [scope, []],
  packing: ({ origins, places }) => [origins, places],
  'no-packing-found': () => [[], []],
  'slab-overload': slab,
  'slab-no-room': slab,
  'slab-no-place': slab,
  'slab-energy': slab,
};
