import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Differences } from '../../engine/differences.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_MAX, ON_MIN, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { type Chain, orderRefuter } from './chain.ts';

/** The chain is in order. One sweep raises the minima, one lowers the maxima: domain consistent. */
export class Increasing extends Propagator implements Reason {
  private readonly gap: number;

  constructor(engine: Engine, { variables, gap }: Chain) {
    super(engine, variables, LINEAR_TIME, true);
    this.gap = gap;
  }

  attach(): void {
    this.wakeOn(ON_MIN, this.scope.slice(0, -1));
    this.wakeOn(ON_MAX, this.scope.slice(1));
  }

  propagate(): boolean {
    const { engine, scope, gap } = this;
    for (let i = 1; i < scope.length; i++) {
      const least = engine.min(scope[i - 1]) + gap;
      if (least <= engine.min(scope[i])) continue;
      if (!engine.setMin(scope[i], least, this, i - 1)) return false;
    }
    for (let i = scope.length - 2; i >= 0; i--) {
      const greatest = engine.max(scope[i + 1]) - gap;
      if (greatest >= engine.max(scope[i])) continue;
      if (!engine.setMax(scope[i], greatest, this, i)) return false;
    }
    return true;
  }

  override reportDifferences(differences: Differences): void {
    const { scope, gap } = this;
    for (let i = 1; i < scope.length; i++) differences.add(scope[i - 1], gap, scope[i]);
  }

  /** @param pair The position of the lower of the two neighbours. */
  explain(why: Premises, pair: number): Explanation {
    const { engine, scope, gap } = this;
    const [lower, upper] = [scope[pair], scope[pair + 1]];
    const refuter = orderRefuter({ variables: scope, gap });
    if (why.pruned === upper) {
      explainMinimally(why, refuter, (draft) => draft.min(lower));
      return { kind: 'order-floor', lower, upper, gap, least: engine.min(lower) };
    }
    explainMinimally(why, refuter, (draft) => draft.max(upper));
    return { kind: 'order-ceiling', lower, upper, gap, greatest: engine.max(upper) };
  }
}
