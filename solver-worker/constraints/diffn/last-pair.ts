import { RangeUnion } from '../../algorithms/range-union.ts';
import type { Engine } from '../../engine/engine.ts';
import { domainOf } from '../../engine/legacy.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import { type Clashes, ClashFinder } from '../../reification/clashes.ts';

/**
 * The negation as printed, a plain disjunction over the pairs: it waits until only one pair can
 * overlap, and then makes it do so.
 */
export class LastPair extends Propagator {
  private readonly pair: ClashFinder;
  private readonly another: ClashFinder;
  private readonly supports = new RangeUnion();

  constructor(
    engine: Engine,
    private readonly clashes: Clashes,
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
    const { items } = this.clashes;
    if (!pair.find()) {
      engine.tracer?.because({ kind: 'no-clash-left', variables: this.scope, values: [] });
      return false;
    }
    if (another.find(pair.i) || another.find(pair.j)) return true;
    engine.tracer?.because({
      kind: 'must-clash',
      variables: [items[pair.i][0], items[pair.j][0]],
      values: [],
      premises: this.scope.map(domainOf),
    });
    return this.prune(pair.i) && this.prune(pair.j);
  }

  private prune(item: number): boolean {
    const { engine, clashes, supports, pair } = this;
    for (let position = 0; position < clashes.items[item].length; position++) {
      supports.clear();
      clashes.addSupports(pair.i, pair.j, item, position, supports);
      if (!supports.restrict(engine, clashes.items[item][position])) return false;
    }
    return true;
  }
}
