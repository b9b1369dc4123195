import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { CardinalityFlow } from './flow.ts';
import type { Cardinality } from './quotas.ts';
import { explainObstacle } from './reasons.ts';

/** No flow meets the quotas. Complete when the counts are intervals; a flow is the witness. */
export class NoFlow implements Check {
  private readonly flow: CardinalityFlow;
  /** The entries whose count is not a constant. */
  private readonly openEntries: readonly number[];

  constructor(
    private readonly domains: Domains,
    form: Cardinality,
  ) {
    this.flow = new CardinalityFlow(domains, form);
    const { counts } = this.flow.quotas;
    this.openEntries = [...counts.keys()].filter((entry) => !domains.isFixed(counts[entry]));
  }

  run(watches: Literals): boolean {
    const { flow } = this;
    if (!flow.repair()) return true;
    const { variables, quotas, placement } = flow;
    for (let i = 0; i < variables.length; i++) {
      watches.canEqual(variables[i], this.placedValue(variables[i], i));
    }
    for (const entry of this.openEntries) {
      const load = placement.loads[quotas.countedNodes[entry]];
      watches.canSpan(this.domains, quotas.counts[entry], load);
    }
    return false;
  }

  explain(): Evidence {
    const { flow } = this;
    if (flow.obstacle !== 'none') return explainObstacle(flow);
    const values = flow.variables.map((x, item) => this.placedValue(x, item));
    return { kind: 'gcc-flow', variables: flow.variables, values };
  }

  private placedValue(x: Var, item: number): number {
    return this.flow.quotas.cover.valueAt(this.domains, x, this.flow.placement.nodeOf[item]);
  }
}
