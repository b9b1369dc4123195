import type { DomainOf, Var } from '../../engine/domains.ts';
import type { Chain } from './chain.ts';

/** The ranges side by side, in the model's order. */
export interface IncreasingPicture {
  readonly kind: 'increasing';
  readonly variables: readonly Var[];
  /** What should hold between neighbours. */
  readonly comparison: '<' | '<=' | '>' | '>=';
  /** For each pair of neighbours, whether it does. */
  readonly pairs: readonly ('holds' | 'open' | 'broken')[];
}

declare module '../pictures.ts' {
  interface Pictures {
    increasing: IncreasingPicture;
  }
}

export function increasingPicture(
  { variables, gap }: Chain,
  decreasing: boolean,
  domainOf: DomainOf,
): IncreasingPicture {
  const min = (x: Var): number => domainOf(x)[0][0];
  const max = (x: Var): number => domainOf(x)[domainOf(x).length - 1][1];
  const pairs = variables.slice(1).map((upper, i) => {
    if (max(variables[i]) + gap <= min(upper)) return 'holds';
    return min(variables[i]) + gap > max(upper) ? 'broken' : 'open';
  });
  return {
    kind: 'increasing',
    variables: decreasing ? variables.toReversed() : variables,
    comparison: `${decreasing ? '>' : '<'}${gap === 0 ? '=' : ''}`,
    pairs: decreasing ? pairs.toReversed() : pairs,
  };
}
