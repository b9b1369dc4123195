import type { DomainOf, Var } from '../../engine/domains.ts';
import {
  intersectRanges,
  normalizeRanges,
  type Range,
  rangesContain,
  rangesOf,
  rangesSize,
  subtractRanges,
} from '../../engine/ranges.ts';
import type { Cardinality } from './quotas.ts';

/** How often one value is taken, against how often it should be. */
export interface ValueTally {
  /** Null for all the values outside the cover, which only the closed forms limit. */
  readonly value: number | null;
  /** The positions that must take it, and those that may besides. */
  readonly certain: readonly number[];
  readonly possible: readonly number[];
  readonly counts: readonly Var[];
  /** The numbers of occurrences still allowed, up to the number of variables. */
  readonly allowed: readonly Range[];
}

export interface GlobalCardinalityPicture {
  readonly kind: 'global-cardinality';
  readonly variables: readonly Var[];
  readonly tallies: readonly ValueTally[];
}

declare module '../pictures.ts' {
  interface Pictures {
    'global-cardinality': GlobalCardinalityPicture;
  }
}

export function cardinalityPicture(
  form: Cardinality,
  domainOf: DomainOf,
): GlobalCardinalityPicture {
  const { variables, cover, counts, lows = [], ups = [], closed } = form;
  const domains = variables.map(domainOf);
  const positionsWhere = (test: (domain: readonly Range[]) => boolean): number[] =>
    [...domains.keys()].filter((position) => test(domains[position]));

  const tallies = [...new Set(cover)].map((value): ValueTally => {
    const entries = [...cover.keys()].filter((entry) => cover[entry] === value);
    const quotas = entries.map((entry) =>
      counts ? domainOf(counts[entry]) : normalizeRanges([[lows[entry], ups[entry]]]),
    );
    return {
      value,
      certain: positionsWhere((domain) => rangesSize(domain) === 1 && domain[0][0] === value),
      possible: positionsWhere((domain) => rangesContain(domain, value) && rangesSize(domain) > 1),
      counts: counts ? entries.map((entry) => counts[entry]) : [],
      allowed: quotas.reduce(intersectRanges, [[0, variables.length]]),
    };
  });
  if (closed) {
    const covered = rangesOf(cover);
    const isCovered = (domain: readonly Range[]): boolean =>
      intersectRanges(domain, covered).length > 0;
    tallies.push({
      value: null,
      certain: positionsWhere((domain) => !isCovered(domain)),
      possible: positionsWhere((d) => isCovered(d) && subtractRanges(d, covered).length > 0),
      counts: [],
      allowed: [[0, 0]],
    });
  }
  return { kind: 'global-cardinality', variables, tallies };
}
