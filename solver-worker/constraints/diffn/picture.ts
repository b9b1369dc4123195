import type { DomainOf } from '../../engine/domains.ts';
import { type Extent, extentOf } from '../extent.ts';
import type { Boxes } from './boxes.ts';

/** Where each box may lie and where it must. */
export interface DiffnPicture {
  readonly kind: 'diffn';
  readonly axes: number;
  readonly boxes: readonly BoxPicture[];
}

declare module '../pictures.ts' {
  interface Pictures {
    diffn: DiffnPicture;
  }
}

export interface BoxPicture {
  /** One for each axis. */
  readonly extents: readonly Extent[];
  /** Whether some point is inside it wherever it goes, which takes every axis. */
  readonly hasCompulsoryPart: boolean;
}

export function diffnPicture({ origins, sizes, axes }: Boxes, domainOf: DomainOf): DiffnPicture {
  const boxes = origins.map((origin, box) => {
    const extents = origin.map((x, axis) => extentOf(x, sizes[box][axis], domainOf));
    return { extents, hasCompulsoryPart: extents.every(({ must }) => must !== null) };
  });
  return { kind: 'diffn', axes, boxes };
}
