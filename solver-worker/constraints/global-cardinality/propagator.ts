import { NO_COLUMN } from '../../algorithms/bit-matrix.ts';
import { Components } from '../../algorithms/components.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_BOUNDS, ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Past, Reason } from '../../engine/reason.ts';
import { areNarrow } from '../recall.ts';
import { CardinalityFlow } from './flow.ts';
import { PastFlow } from './past-flow.ts';
import { type Cardinality, scopeOf } from './quotas.ts';
import { FlowReasons } from './reasons.ts';

/**
 * Each value is taken as often as its quota says. With the counts read as intervals it is domain
 * consistent on the variables and bounds consistent on the counts.
 */
export class GlobalCardinality extends Propagator {
  private readonly flow: CardinalityFlow;
  private readonly components = new Components();
  /** Whether a count's bound fell on a hole, and so moved further than the flow asked. */
  private overshot = false;

  private prunedItem = 0;
  private readonly noFlow: Reason;
  private readonly noCycle: Reason;
  private readonly leastLoad: Reason;
  private readonly greatestLoad: Reason;

  constructor(engine: Engine, form: Cardinality) {
    super(engine, scopeOf(form), SUPERLINEAR_TIME, true);
    this.flow = new CardinalityFlow(engine, form);
    const reasons = new FlowReasons(this.flow, form);
    let pastFlow: PastFlow | undefined;
    const recall = areNarrow(engine, form.variables)
      ? (past: Past): void => (pastFlow ??= new PastFlow(engine, form)).cite(past)
      : undefined;
    this.noFlow = { explain: (why) => reasons.obstacle(why), recall };
    this.noCycle = { explain: (why, node) => reasons.removal(why, this.prunedItem, node), recall };
    this.leastLoad = { explain: (why, node) => reasons.leastLoad(why, node), recall };
    this.greatestLoad = { explain: (why, node) => reasons.greatestLoad(why, node), recall };
  }

  attach(): void {
    this.wakeOn(ON_CHANGE, this.flow.variables);
    this.wakeOn(ON_BOUNDS, this.flow.quotas.counts);
  }

  propagate(): boolean {
    const { engine, flow } = this;
    do {
      this.overshot = false;
      if (!flow.repair()) return engine.fail(this.noFlow);
      if (!this.pruneVariables() || !this.boundCounts()) return false;
    } while (this.overshot);
    return true;
  }

  /** A variable can move to another value exactly when a cycle of moves brings the loads back. */
  private pruneVariables(): boolean {
    const { engine, flow, components } = this;
    const { options, nodeOf, itemCount } = flow.placement;
    this.findCycles();
    for (let item = 0; item < itemCount; item++) {
      const home = components.rowOf[nodeOf[item]];
      let node = options.nextOutside(item, 0, components.members, home);
      for (
        ;
        node !== NO_COLUMN;
        node = options.nextOutside(item, node + 1, components.members, home)
      ) {
        this.prunedItem = item;
        if (!flow.quotas.cover.remove(engine, flow.variables[item], node, this.noCycle))
          return false;
      }
    }
    return true;
  }

  /** The sink is one more node: a cycle through it raises one load and lowers another. */
  private findCycles(): void {
    const { flow, components } = this;
    const { options, nodeOf, itemCount, nodeCount: sink } = flow.placement;
    const { edges } = components;
    components.reset(sink + 1);
    for (let item = 0; item < itemCount; item++) edges.addRow(nodeOf[item], options, item);
    for (let node = 0; node < sink; node++) {
      if (flow.hasRoom(node)) edges.set(node, sink);
      if (flow.canSpare(node)) edges.set(sink, node);
    }
    components.find();
  }

  /** Drives each counted load to its two extremes. */
  private boundCounts(): boolean {
    const { engine, flow } = this;
    const { counts, countedNodes } = flow.quotas;
    for (let entry = 0; entry < counts.length; entry++) {
      if (engine.isFixed(counts[entry])) continue;
      if (!this.raiseCount(entry, countedNodes[entry])) return false;
      if (!this.lowerCount(entry, countedNodes[entry])) return false;
    }
    return true;
  }

  private raiseCount(entry: number, node: number): boolean {
    const { engine, flow } = this;
    const count = flow.quotas.counts[entry];
    flow.drain(node, flow.quotas.lows[node]);
    const least = flow.placement.loads[node];
    if (least <= engine.min(count)) return true;
    if (!engine.setMin(count, least, this.leastLoad, node)) return false;
    this.overshot ||= engine.min(count) > least;
    return true;
  }

  private lowerCount(entry: number, node: number): boolean {
    const { engine, flow } = this;
    const count = flow.quotas.counts[entry];
    flow.fill(node, flow.quotas.ups[node]);
    const most = flow.placement.loads[node];
    if (most >= engine.max(count)) return true;
    if (!engine.setMax(count, most, this.greatestLoad, node)) return false;
    this.overshot ||= engine.max(count) < most;
    return true;
  }
}

/** A fresh count for each entry of the cover, and the propagator that ties them to the variables. */
export function countOccurrences(
  engine: Engine,
  variables: readonly Var[],
  cover: readonly number[],
  label: string,
): [counts: Var[], counting: Propagator] {
  const counts = cover.map((value) =>
    engine.addAuxiliary(0, variables.length, `${label}(${value})`),
  );
  return [counts, new GlobalCardinality(engine, { variables, cover, counts, closed: false })];
}
