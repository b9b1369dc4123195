import { RangeUnion } from '../../algorithms/range-union.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';

/** Two lists of one length are equal at every position, domain consistent. */
export class EqualLists extends Propagator {
  private readonly kept = new RangeUnion();

  constructor(
    engine: Engine,
    private readonly x: readonly Var[],
    private readonly y: readonly Var[],
  ) {
    super(engine, [...x, ...y], LINEAR_TIME, true);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { x, y } = this;
    for (let i = 0; i < x.length; i++) {
      if (!this.follow(x[i], y[i]) || !this.follow(y[i], x[i])) return false;
    }
    return true;
  }

  private follow(follower: Var, leader: Var): boolean {
    const { engine, kept } = this;
    kept.clear();
    kept.addDomain(engine, leader);
    engine.tracer?.because({
      kind: 'equal-position',
      variables: [follower, leader],
      values: [],
      premises: [{ variable: leader, facet: 'domain' }],
    });
    return kept.restrict(engine, follower);
  }
}
