import type { Var } from '../engine/domains.ts';

export type Question =
  /** Why is this value gone? */
  | { readonly about: 'value'; readonly variable: Var; readonly value: number }
  /** Why is this domain, or this B, as it is? */
  | { readonly about: 'variable'; readonly variable: Var }
  | { readonly about: 'step'; readonly step: number };

/** From step `from` the truth was known, and no verdict came before step `to`. */
export interface LateStretch {
  readonly constraint: number;
  readonly from: number;
  readonly to: number;
  readonly truth: 'entailed' | 'disentailed';
}
