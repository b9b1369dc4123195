import type { Var } from '../../engine/domains.ts';

/** Any form of increasing: each variable plus `gap` is at most the next. A decreasing list is reversed. */
export interface Chain {
  readonly variables: readonly Var[];
  /** 1 for the strict forms, else 0. */
  readonly gap: number;
}
