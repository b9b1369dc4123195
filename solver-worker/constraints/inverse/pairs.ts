import type { Refuter } from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import { rangesContain, rangesOf } from '../../engine/ranges.ts';
import { hasMatching } from '../all-different/reasons.ts';

/** An array of variables, and the index of its first. */
export interface Indexed {
  readonly variables: readonly Var[];
  readonly first: number;
}

/** The ground definition, for arrays of one length: each of `f` points to one that points back. */
export function isInverse(f: Indexed, g: Indexed, valueOf: (x: Var) => number): boolean {
  return f.variables.every((x, i) => {
    const partner = g.variables[valueOf(x) - g.first];
    return partner !== undefined && valueOf(partner) === f.first + i;
  });
}

/** Looks for a matching among the pairs that both arrays allow. */
export function inverseRefuter(f: Indexed, g: Indexed): Refuter {
  return {
    cost: 64 * f.variables.length * g.variables.length,
    refutes(domainOf) {
      const partners = f.variables.map((x, i) =>
        [...g.variables.keys()].filter(
          (j) =>
            rangesContain(domainOf(x), g.first + j) &&
            rangesContain(domainOf(g.variables[j]), f.first + i),
        ),
      );
      return !hasMatching(partners.map(rangesOf));
    },
  };
}
