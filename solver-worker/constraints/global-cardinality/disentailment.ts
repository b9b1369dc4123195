import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { CardinalityFlow } from './flow.ts';
import type { Cardinality } from './quotas.ts';
import { FlowReasons } from './reasons.ts';

/** No flow meets the quotas. Complete when the counts are intervals; a flow is the witness. */
export class NoFlow implements Check {
  private readonly flow: CardinalityFlow;
  private readonly reasons: FlowReasons;
  /** The entries whose count is not a constant. */
  private readonly openEntries: readonly number[];

  constructor(
    private readonly domains: Domains,
    form: Cardinality,
  ) {
    this.flow = new CardinalityFlow(domains, form);
    this.reasons = new FlowReasons(this.flow, form);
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

  explain(why: Premises): Explanation {
    const { flow } = this;
    if (flow.obstacle !== 'none') return this.reasons.obstacle(why);
    const placed = flow.variables.map((x, item) => this.placedValue(x, item));
    return { kind: 'gcc-flow', list: flow.variables, placed };
  }

  private placedValue(x: Var, item: number): number {
    return this.flow.quotas.cover.valueAt(this.domains, x, this.flow.placement.nodeOf[item]);
  }
}
