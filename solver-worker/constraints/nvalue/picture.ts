import type { DomainOf, Var } from '../../engine/domains.ts';
import { matchedValues, scratchCopy } from '../scratch.ts';
import { FewestValues } from './fewest-values.ts';
import { MostValues } from './most-values.ts';

/** The variable-value graph, and the number of distinct values against its limit. */
export interface NvaluePicture {
  readonly kind: 'nvalue';
  /** What should hold between the number of distinct values and `limit`. */
  readonly comparison: '>=' | '<=' | '=';
  readonly limit: Var;
  /** Without repeats. */
  readonly variables: readonly Var[];
  /** The value of each variable in a maximum matching; null if it is left out. */
  readonly matched: readonly (number | null)[];
  /** Bounds on the number of distinct values. Only `fewest` may be out of reach, and only by holes. */
  readonly fewest: number;
  readonly most: number;
}

declare module '../pictures.ts' {
  interface Pictures {
    nvalue: NvaluePicture;
  }
}

export function nvaluePicture(
  comparison: NvaluePicture['comparison'],
  limit: Var,
  list: readonly Var[],
  domainOf: DomainOf,
): NvaluePicture {
  const variables = [...new Set(list)];
  const { scratch, copies } = scratchCopy(variables, domainOf);
  const { matching } = new MostValues(scratch, copies);
  const most = matching.maximize();
  const fewest = new FewestValues(scratch, copies, true).compute();
  const matched = matchedValues(matching, copies);
  return { kind: 'nvalue', comparison, limit, variables, matched, fewest, most };
}
