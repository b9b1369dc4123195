import type { DomainOf, Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';

/** A piece of an axis. Unlike in a range of values, the end is left out. */
export type Stretch = readonly [from: number, to: number];

/** For pictures: where something with a variable origin and size may lie on one axis, and must. */
export interface Extent {
  readonly originVariable: Var;
  readonly sizeVariable: Var;
  readonly origins: readonly Range[];
  readonly size: Range;
  readonly may: readonly Stretch[];
  readonly must: Stretch | null;
}

/** The least and the greatest value. */
export function hullOf(domain: readonly Range[]): Range {
  return [domain[0][0], domain[domain.length - 1][1]];
}

export function extentOf(originVariable: Var, sizeVariable: Var, domainOf: DomainOf): Extent {
  const origins = domainOf(originVariable);
  const size = hullOf(domainOf(sizeVariable));
  const [earliest, latest] = hullOf(origins);
  const may: [number, number][] = [];
  for (const [first, last] of origins) {
    const previous = may.at(-1);
    const end = last + Math.max(size[1], 0);
    if (previous !== undefined && first <= previous[1]) previous[1] = end;
    else may.push([first, end]);
  }
  const must: Stretch | null = latest < earliest + size[0] ? [latest, earliest + size[0]] : null;
  return { originVariable, sizeVariable, origins, size, may, must };
}
