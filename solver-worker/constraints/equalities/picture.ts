import type { Var } from '../../engine/domains.ts';
import type { Range } from '../../engine/ranges.ts';

/** The variable-value graph of all_different_except, all_equal or member. */
export interface EqualitiesPicture {
  readonly kind: 'equalities';
  readonly variables: readonly Var[];
  /** What member looks for among the variables; otherwise null. */
  readonly wanted: Var | null;
  /** The values that all_different_except lets repeat; otherwise none. */
  readonly exempt: readonly Range[];
}

declare module '../pictures.ts' {
  interface Pictures {
    equalities: EqualitiesPicture;
  }
}
