import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { type Likeness, ListsDiffer } from './lists-differ.ts';

const EQUALITY: Likeness = {
  alike: (scope) => ({ kind: 'lists-equal', scope }),
  nearlyAlike: (last, value, others) => ({ kind: 'lists-nearly-equal', last, value, others }),
};

/** Two lists of one length differ at some position. */
export class LexDifferent extends ListsDiffer {
  constructor(
    engine: Engine,
    private readonly x: readonly Var[],
    private readonly y: readonly Var[],
  ) {
    const telling = x.flatMap((_, i) => (x[i] === y[i] ? [] : [x[i], y[i]]));
    super(engine, telling, EQUALITY);
  }

  protected areAlike(valueOf: (x: Var) => number): boolean {
    const { x, y } = this;
    for (let i = 0; i < x.length; i++) if (valueOf(x[i]) !== valueOf(y[i])) return false;
    return true;
  }

  protected completion(last: Var): number {
    const { engine, x, y } = this;
    let i = 0;
    while ((x[i] === last) === (y[i] === last)) i++;
    return engine.min(x[i] === last ? y[i] : x[i]);
  }
}
