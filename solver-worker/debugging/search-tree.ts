import { grown } from '../engine/arrays.ts';
import type { Var } from '../engine/domains.ts';
import type { Session } from '../session/session.ts';
import type { DecisionEvent } from '../trace/events.ts';
import { NONE } from '../trace/step-table.ts';
import { NODE, NODE_FLAGS, NODE_RELATIONS } from './tree-nodes.ts';

/** The search tree, read off the trace as far as it is asked for. */
export class SearchTree {
  private nodes = new Int32Array(256 * NODE.size);
  private count = 0;
  private scanned = 0;
  /** By depth, the nodes on the way to the latest. */
  private readonly path: number[] = [];
  private readonly bs: ReadonlySet<Var>;

  constructor(private readonly session: Session) {
    this.bs = new Set(session.model.globals.map(({ b }) => b));
    this.open(0, 0);
  }

  /** The nodes from number `first` on, as they stand at step `horizon`. It never goes back. */
  nodesFrom(first: number, horizon: number): Int32Array {
    const { steps } = this.session.trace;
    while (this.scanned < Math.min(horizon, steps.length)) {
      const step = ++this.scanned;
      if (steps.type(step) === 'decision') this.open(step, steps.depth(step));
      else this.nodes[(this.count - 1) * NODE.size + NODE.flags] |= this.flagOf(step);
    }
    return this.nodes.slice(first * NODE.size, this.count * NODE.size);
  }

  private open(step: number, depth: number): void {
    const at = this.count * NODE.size;
    if (at === this.nodes.length) this.nodes = grown(this.nodes, 0);
    this.nodes[at + NODE.step] = step;
    this.nodes[at + NODE.parent] = depth === 0 ? NONE : this.path[depth - 1];
    this.path[depth] = this.count++;
    if (depth === 0) return;
    const { variable, relation, value } = this.session.trace.event(step) as DecisionEvent;
    this.nodes[at + NODE.variable] = variable;
    this.nodes[at + NODE.relation] = NODE_RELATIONS.indexOf(relation);
    this.nodes[at + NODE.value] = value;
  }

  private flagOf(step: number): number {
    const { trace } = this.session;
    const type = trace.steps.type(step);
    if (type === 'fail') return NODE_FLAGS.failed;
    if (type === 'solution') return NODE_FLAGS.solution;
    if (type !== 'prune' || !this.bs.has(trace.steps.variable(step))) return 0;
    const role = trace.steps.role(step);
    if (role === 'entailment') return NODE_FLAGS.entailed;
    if (role === 'disentailment') return NODE_FLAGS.disentailed;
    return trace.steps.constraint(step) === NONE ? NODE_FLAGS.chosen : NODE_FLAGS.propagated;
  }
}
