import type { Differences } from '../../engine/differences.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_MAX, ON_MIN, Propagator } from '../../engine/propagator.ts';
import type { Chain } from './chain.ts';

/** The chain is in order. One sweep raises the minima, one lowers the maxima: domain consistent. */
export class Increasing extends Propagator {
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
      this.explain('order-floor', scope[i - 1], scope[i], 'min');
      if (!engine.setMin(scope[i], least)) return false;
    }
    for (let i = scope.length - 2; i >= 0; i--) {
      const greatest = engine.max(scope[i + 1]) - gap;
      if (greatest >= engine.max(scope[i])) continue;
      this.explain('order-ceiling', scope[i], scope[i + 1], 'max');
      if (!engine.setMax(scope[i], greatest)) return false;
    }
    return true;
  }

  override reportDifferences(differences: Differences): void {
    const { scope, gap } = this;
    for (let i = 1; i < scope.length; i++) differences.add(scope[i - 1], gap, scope[i]);
  }

  private explain(kind: string, lower: Var, upper: Var, facet: 'min' | 'max'): void {
    const variable = facet === 'min' ? lower : upper;
    this.engine.tracer?.because({
      kind,
      variables: [lower, upper],
      values: [this.gap, this.engine[facet](variable)],
      premises: [{ variable, facet }],
    });
  }
}
