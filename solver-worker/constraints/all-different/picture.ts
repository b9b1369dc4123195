import type { Var } from '../../engine/domains.ts';

/** The variable-value graph. Its edges are the domains, and its matching is the check's witness. */
export interface AllDifferentPicture {
  readonly kind: 'all-different';
  readonly variables: readonly Var[];
}
