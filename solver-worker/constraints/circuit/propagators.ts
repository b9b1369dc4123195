import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Engine } from '../../engine/engine.ts';
import {
  LINEAR_TIME,
  ON_CHANGE,
  ON_FIX,
  Propagator,
  SUPERLINEAR_TIME,
} from '../../engine/propagator.ts';
import { rangesContain } from '../../engine/ranges.ts';
import type { Explanation, Past, Premises, Reason } from '../../engine/reason.ts';
import { StrongConnectivity } from './connectivity.ts';
import { countRequired, type Graph, isRequired, NO_NODE, tourRefuter } from './graph.ts';
import { RequiredConnectivity } from './required-connectivity.ts';

/** Each successor is a node of the graph, and another one unless nodes may be skipped. */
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
    const { successors, first, maySkip } = this.graph;
    const last = first + successors.length - 1;
    for (let node = 0; node < successors.length; node++) {
      const x = successors[node];
      if (!engine.setMin(x, first, this.notANode, node)) return false;
      if (!engine.setMax(x, last, this.notANode, node)) return false;
      if (!maySkip && !engine.remove(x, first + node, this.ownSuccessor, node)) return false;
    }
    return this.retire();
  }
}

/** A path of fixed arcs may not be closed until it has every node that must be visited. */
export class NoShortCycle extends Propagator implements Reason {
  /** Per node, how many fixed arcs enter it. */
  private readonly entries: Uint8Array;
  private readonly onPath: Uint8Array;

  constructor(
    engine: Engine,
    private readonly graph: Graph,
  ) {
    super(engine, graph.successors, LINEAR_TIME);
    this.entries = new Uint8Array(graph.successors.length);
    this.onPath = new Uint8Array(graph.successors.length);
  }

  attach(): void {
    this.wakeOn(this.graph.maySkip ? ON_CHANGE : ON_FIX);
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
    const required = countRequired(engine, this.graph);
    for (let head = 0; head < count; head++) {
      if (entries[head] !== 0) continue;
      let tail = head;
      let length = 1;
      for (; length < count && this.fixedSuccessor(tail) !== NO_NODE; length++) {
        tail = this.fixedSuccessor(tail);
      }
      if (length === 1 || length === count) continue;
      // Every node of the path is required, but maybe its tail.
      if (length - (isRequired(engine, this.graph, tail) ? 0 : 1) >= required) continue;
      if (!engine.remove(successors[tail], first + head, this, head)) return false;
    }
    return true;
  }

  explain(why: Premises, head: number): Explanation {
    const { successors, first } = this.graph;
    const path: number[] = [];
    for (let node = head; node !== NO_NODE; node = this.fixedSuccessor(node)) path.push(node);
    const arcs = path.slice(0, -1).map((node) => successors[node]);
    const missed = this.graph.maySkip ? this.requiredOutside(new Set(path)) : NO_NODE;
    explainMinimally(why, tourRefuter(this.graph), (draft) => {
      for (const x of arcs) draft.bounds(x);
      if (missed !== NO_NODE) draft.lacks(successors[missed], first + missed);
    });
    const closed = { arcs, path: path.map((node) => first + node) };
    return missed === NO_NODE
      ? { kind: 'short-cycle', ...closed }
      : { kind: 'misses-node', ...closed, missed: first + missed };
  }

  recall(past: Past, head: number): void {
    const { onPath } = this;
    const { successors, first, maySkip } = this.graph;
    let node = head;
    for (
      onPath.fill(0);
      successors[node] !== past.pruned;
      node = past.min(successors[node]) - first
    ) {
      onPath[node] = 1;
      past.bounds(successors[node]);
    }
    if (!maySkip) return;
    onPath[node] = 1;
    let missed = NO_NODE;
    let earliest = Infinity;
    for (node = 0; node < successors.length; node++) {
      const time = onPath[node] === 1 ? Infinity : past.whenLost(successors[node], first + node);
      if (time >= earliest) continue;
      earliest = time;
      missed = node;
    }
    past.lacks(successors[missed], first + missed);
  }

  /** One that was declared so is best, as it needs no atom. */
  private requiredOutside(path: ReadonlySet<number>): number {
    const { engine, graph } = this;
    const { successors, first } = graph;
    const missed = [...successors.keys()].filter(
      (node) => !path.has(node) && isRequired(engine, graph, node),
    );
    const isDeclared = (node: number): boolean =>
      !rangesContain(engine.declared(successors[node]), first + node);
    return missed.find(isDeclared) ?? missed[0];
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
  private readonly connectivity: StrongConnectivity;

  constructor(engine: Engine, graph: Graph) {
    super(engine, graph.successors, SUPERLINEAR_TIME);
    this.connectivity = new StrongConnectivity(engine, graph);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    return this.connectivity.holds() || this.engine.fail(this.connectivity);
  }
}

/** The nodes that must be visited can reach each other, and any node that they cannot go round by is skipped. */
export class SkipCutOff extends Propagator {
  private readonly connectivity: RequiredConnectivity;

  constructor(
    engine: Engine,
    private readonly graph: Graph,
  ) {
    super(engine, graph.successors, SUPERLINEAR_TIME, true);
    this.connectivity = new RequiredConnectivity(engine, graph);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, connectivity } = this;
    const { successors, first } = this.graph;
    if (connectivity.isStillWhole()) return true;
    if (!connectivity.holds()) return engine.fail(connectivity, NO_NODE);
    for (let node = 0; node < successors.length; node++) {
      if (
        connectivity.isCutOff(node) &&
        !engine.fix(successors[node], first + node, connectivity, node)
      )
        return false;
    }
    return true;
  }
}
