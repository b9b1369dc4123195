import { RangeUnion } from '../../algorithms/range-union.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { ClashFinder, NO_ITEM } from '../../reification/clashes.ts';
import type { Overlaps } from './overlaps.ts';

/**
 * The negation as printed, a plain disjunction over the pairs: it waits until only one pair can
 * overlap, and then makes it do so.
 */
export class LastPair extends Propagator implements Reason {
  private readonly pair: ClashFinder;
  private readonly another: ClashFinder;
  private readonly supports = new RangeUnion();

  constructor(
    engine: Engine,
    private readonly clashes: Overlaps,
  ) {
    super(engine, clashes.items.flat(), SUPERLINEAR_TIME);
    this.pair = new ClashFinder(clashes);
    this.another = new ClashFinder(clashes);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, pair, another } = this;
    if (!pair.find()) return engine.fail(this, NO_ITEM);
    if (another.find(pair.i) || another.find(pair.j)) return true;
    return this.prune(pair.i) && this.prune(pair.j);
  }

  /** No pair could overlap with the values that go. */
  explain(why: Premises, item: number): Explanation {
    const { clashes, pair } = this;
    clashes.explainApart(why);
    if (item === NO_ITEM) return { kind: 'no-clash-left', scope: this.scope };
    return {
      kind: 'must-clash',
      item: clashes.items[pair.i][0],
      partners: [clashes.items[pair.j][0]],
    };
  }

  private prune(item: number): boolean {
    const { engine, clashes, supports, pair } = this;
    for (let position = 0; position < clashes.items[item].length; position++) {
      supports.clear();
      clashes.addSupports(pair.i, pair.j, item, position, supports);
      if (!supports.restrict(engine, clashes.items[item][position], this, item)) return false;
    }
    return true;
  }
}
