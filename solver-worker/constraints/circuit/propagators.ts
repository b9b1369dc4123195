import type { Engine } from '../../engine/engine.ts';
import {
  LINEAR_TIME,
  ON_CHANGE,
  ON_FIX,
  Propagator,
  SUPERLINEAR_TIME,
} from '../../engine/propagator.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { Connectivity } from './connectivity.ts';
import type { Graph } from './graph.ts';

const NO_NODE = -1;

/** Each successor is another node of the graph. */
export class OtherNodes extends Propagator {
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
      engine.tracer?.because({
        kind: 'not-a-node',
        variables: [x],
        values: [first, last],
        premises: [],
      });
      if (!engine.setMin(x, first) || !engine.setMax(x, last)) return false;
      engine.tracer?.because({
        kind: 'own-successor',
        variables: [x],
        values: [first + node],
        premises: [],
      });
      if (!engine.remove(x, first + node)) return false;
    }
    return this.retire();
  }
}

/** A path of fixed arcs may not be closed until it has visited every node. */
export class NoShortCycle extends Propagator {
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
      engine.tracer?.because(this.explainPath(head, length));
      if (!engine.remove(successors[tail], first + head)) return false;
    }
    return true;
  }

  private fixedSuccessor(node: number): number {
    const { successors, first } = this.graph;
    const next = this.engine.min(successors[node]) - first;
    const isArc = this.engine.isFixed(successors[node]) && next >= 0 && next < successors.length;
    return isArc ? next : NO_NODE;
  }

  private explainPath(head: number, length: number): Evidence {
    const { successors, first } = this.graph;
    const path = [head];
    while (path.length < length) path.push(this.fixedSuccessor(path[path.length - 1]));
    const variables = path.slice(0, -1).map((node) => successors[node]);
    return { kind: 'short-cycle', variables, values: path.map((node) => first + node) };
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
    if (this.connectivity.holds()) return true;
    this.engine.tracer?.because(this.connectivity.explainTrap());
    return false;
  }
}
