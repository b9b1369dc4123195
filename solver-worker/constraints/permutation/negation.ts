import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { type Likeness, ListsDiffer } from '../lex-different/lists-differ.ts';
import type { Multisets } from './multisets.ts';

const SAME_VALUES: Likeness = {
  alike: (scope) => ({ kind: 'same-values', scope }),
  nearlyAlike: (last, value) => ({ kind: 'nearly-same-values', last, value }),
};

/** Two lists with no variable in common differ as multisets. */
export class NotPermutation extends ListsDiffer {
  constructor(
    engine: Engine,
    private readonly lists: Multisets,
  ) {
    super(engine, [...lists.x, ...lists.y], SAME_VALUES);
  }

  protected areAlike(valueOf: (x: Var) => number): boolean {
    return this.lists.areEqual(valueOf);
  }

  /** Equal multisets have equal sums, which leaves one candidate. */
  protected completion(last: Var): number {
    const { engine } = this;
    const { x, y } = this.lists;
    let shortfall = 0;
    let occurrences = 0;
    for (let i = 0; i < x.length; i++) {
      if (x[i] === last) occurrences++;
      else shortfall -= engine.min(x[i]);
      if (y[i] === last) occurrences--;
      else shortfall += engine.min(y[i]);
    }
    // Adding zero turns -0 into 0.
    return Math.round(shortfall / occurrences) + 0;
  }
}
