import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Engine } from '../../engine/engine.ts';
import {
  LINEAR_TIME,
  ON_CHANGE,
  ON_FIX,
  Propagator,
  SUPERLINEAR_TIME,
} from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { Connectivity } from './connectivity.ts';
import { type Graph, tourRefuter } from './graph.ts';

const NO_NODE = -1;

/** Each successor is another node of the graph. */
export class OtherNodes extends Propagator {
  private readonly notANode: Reason = {
    explain: (_, node) => {
      const { successors, first } = this.graph;
      return {
        kind: 'not-a-node',
        successor: successors[node],
        first,
        last: first + successors.length - 1,
      };
    },
  };
  private readonly ownSuccessor: Reason = {
    explain: (_, node) => ({
      kind: 'own-successor',
      successor: this.scope[node],
      node: this.graph.first + node,
    }),
  };

  constructor(
    engine: Engine,
    private readonly graph: Graph,
  ) {
    super(engine, graph.successors, LINEAR_TIME);
  }

  attach(): void {
    // One run is enough.
  }

  propagate(): boolean {
    const { engine } = this;
    const { successors, first } = this.graph;
    const last = first + successors.length - 1;
    for (let node = 0; node < successors.length; node++) {
      const x = successors[node];
      if (!engine.setMin(x, first, this.notANode, node)) return false;
      if (!engine.setMax(x, last, this.notANode, node)) return false;
      if (!engine.remove(x, first + node, this.ownSuccessor, node)) return false;
    }
    return this.retire();
  }
}

/** A path of fixed arcs may not be closed until it has visited every node. */
export class NoShortCycle extends Propagator implements Reason {
  /** Per node, how many fixed arcs enter it. */
  private readonly entries: Uint8Array;

  constructor(
    engine: Engine,
    private readonly graph: Graph,
  ) {
    super(engine, graph.successors, LINEAR_TIME);
    this.entries = new Uint8Array(graph.successors.length);
  }

  attach(): void {
    this.wakeOn(ON_FIX);
  }

  propagate(): boolean {
    const { engine, entries } = this;
    const { successors, first } = this.graph;
    const count = successors.length;
    for (let node = 0; node < count; node++) entries[node] = 0;
    for (let node = 0; node < count; node++) {
      const next = this.fixedSuccessor(node);
      // Two arcs into one node are for all_different to reject.
      if (next !== NO_NODE && ++entries[next] > 1) return true;
    }
    for (let head = 0; head < count; head++) {
      if (entries[head] !== 0) continue;
      let tail = head;
      let length = 1;
      for (; length < count && this.fixedSuccessor(tail) !== NO_NODE; length++) {
        tail = this.fixedSuccessor(tail);
      }
      if (length === 1 || length === count) continue;
      if (!engine.remove(successors[tail], first + head, this, head)) return false;
    }
    return true;
  }

  explain(why: Premises, head: number): Explanation {
    const { successors, first } = this.graph;
    const path: number[] = [];
    for (let node = head; node !== NO_NODE; node = this.fixedSuccessor(node)) path.push(node);
    const arcs = path.slice(0, -1).map((node) => successors[node]);
    explainMinimally(why, tourRefuter(this.graph, false), (draft) => {
      for (const x of arcs) draft.bounds(x);
    });
    return { kind: 'short-cycle', arcs, path: path.map((node) => first + node) };
  }

  private fixedSuccessor(node: number): number {
    const { successors, first } = this.graph;
    const next = this.engine.min(successors[node]) - first;
    const isArc = this.engine.isFixed(successors[node]) && next >= 0 && next < successors.length;
    return isArc ? next : NO_NODE;
  }
}

/** Every node can still reach every other. */
export class Connected extends Propagator {
  private readonly connectivity: Connectivity;

  constructor(engine: Engine, graph: Graph) {
    super(engine, graph.successors, SUPERLINEAR_TIME);
    this.connectivity = new Connectivity(engine, graph);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    return this.connectivity.holds() || this.engine.fail(this.connectivity);
  }
}
