import { NO_COLUMN } from '../../algorithms/bit-matrix.ts';
import { Components } from '../../algorithms/components.ts';
import { NO_NODE } from '../../algorithms/path-search.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Reason } from '../../engine/reason.ts';
import { PermutationFlow, type Side } from './flow.ts';
import { CutReasons } from './reasons.ts';

/**
 * Two lists are equal as multisets, domain consistent. A variable can move to another value exactly
 * when a cycle of moves, in either list, restores the balance.
 */
export class Permutation extends Propagator {
  private readonly flow: PermutationFlow;
  private readonly components = new Components();

  private readonly reasons: CutReasons;
  /** The list being pruned, and the last segment of those that go. */
  private prunedSide: Side;
  private lastSegment = 0;
  private readonly tooFewPartners: Reason = {
    explain: (why, stuck) => this.reasons.tooFewPartners(why, stuck),
  };
  private readonly partnersTaken: Reason = {
    explain: (why, from) =>
      this.reasons.partnersTaken(why, this.prunedSide, from, this.lastSegment),
  };

  constructor(engine: Engine, x: readonly Var[], y: readonly Var[]) {
    super(engine, [...x, ...y], SUPERLINEAR_TIME, true);
    this.flow = new PermutationFlow(engine, x, y);
    this.reasons = new CutReasons(this.flow);
    this.prunedSide = this.flow.first;
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, flow } = this;
    const stuck = flow.repair();
    if (stuck !== NO_NODE) return engine.fail(this.tooFewPartners, stuck);
    this.findCycles();
    return this.prune(flow.first) && this.prune(flow.second);
  }

  /** A move in the second list changes the balance the opposite way, so its edges are reversed. */
  private findCycles(): void {
    const { components, flow } = this;
    const { edges } = components;
    const first = flow.first.placement;
    const { options, nodeOf } = flow.second.placement;
    components.reset(flow.segments.count);
    for (let item = 0; item < first.itemCount; item++) {
      edges.addRow(first.nodeOf[item], first.options, item);
      edges.addColumn(nodeOf[item], options, item);
    }
    components.find();
  }

  private prune(side: Side): boolean {
    const { engine, flow } = this;
    const { members, rowOf } = this.components;
    const { options, nodeOf, itemCount } = side.placement;
    for (let item = 0; item < itemCount; item++) {
      const home = rowOf[nodeOf[item]];
      for (let from = options.nextOutside(item, 0, members, home); from !== NO_COLUMN;) {
        let end = from + 1;
        let next = options.nextOutside(item, end, members, home);
        while (next === end) next = options.nextOutside(item, ++end, members, home);
        this.prunedSide = side;
        this.lastSegment = end - 1;
        const first = flow.segments.start(from);
        const last = flow.segments.start(end) - 1;
        if (!engine.removeRange(side.variables[item], first, last, this.partnersTaken, from))
          return false;
        from = next;
      }
    }
    return true;
  }
}
