import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_FIX, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { type Graph, isCircuit } from './graph.ts';

const NONE = -1;

/**
 * The successors do not form one circuit: domain consistent over distinct variables. Two circuits
 * never differ in one arc alone, so only the last unfixed successor can lose a value.
 */
export class NotACircuit extends Propagator implements Reason {
  private open: Var = NONE;
  private closing = 0;
  private readonly valueOfVariable = (x: Var): number =>
    x === this.open ? this.closing : this.engine.min(x);

  constructor(
    engine: Engine,
    private readonly graph: Graph,
  ) {
    super(engine, graph.successors, LINEAR_TIME);
  }

  attach(): void {
    this.wakeOn(ON_FIX);
  }

  propagate(): boolean {
    const { engine, graph } = this;
    const { successors, first } = graph;
    this.open = NONE;
    // In a circuit the successors add up to the nodes, which tells the one that is missing.
    this.closing = 0;
    for (let node = successors.length - 1; node >= 0; node--) {
      const x = successors[node];
      this.closing += first + node;
      if (engine.isFixed(x)) this.closing -= engine.min(x);
      else if (this.open === NONE) this.open = x;
      else return true;
    }
    if (!isCircuit(graph, this.valueOfVariable)) return this.retire();
    if (this.open === NONE) return engine.fail(this);
    return engine.remove(this.open, this.closing, this) && this.retire();
  }

  explain(why: Premises): Explanation {
    const arcs = this.scope.filter((x) => x !== this.open);
    for (const x of arcs) why.bounds(x);
    return { kind: 'closes-circuit', arcs };
  }
}
