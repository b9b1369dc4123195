import { grown } from '../engine/arrays.ts';
import type { Var } from '../engine/domains.ts';
import type { ModelView } from '../session/model-view.ts';
import type { BacktrackEvent, DecisionEvent } from '../trace/events.ts';
import { NONE } from '../trace/step-table.ts';
import type { Trace } from '../trace/trace.ts';
import { NODE, STEPS_PER_EPOCH, NODE_FLAGS, NODE_RELATIONS } from './tree-nodes.ts';

/** The search tree, within a trace's window and the branch that leads there, read as far as it is asked for. */
export class SearchTree {
  private nodes = new Int32Array(256 * NODE.size);
  private count = 0;
  /** In rows. */
  private scanned = 1;
  private hasRestarted = false;
  /** By depth, the nodes on the way to the latest. */
  private readonly path: number[] = [];
  private readonly bs: ReadonlySet<Var>;

  constructor(
    private readonly trace: Trace,
    model: ModelView,
  ) {
    this.bs = new Set(model.globals.map(({ b }) => b));
    this.open(0, 0);
  }

  /** The nodes from number `first` on, as they stand at step `horizon`. It never goes back. */
  nodesFrom(first: number, horizon: number): Int32Array {
    const { steps } = this.trace;
    while (
      this.scanned < steps.rows &&
      steps.stepAt(this.scanned) <= Math.max(horizon, steps.first)
    ) {
      const step = steps.stepAt(this.scanned++);
      const type = steps.type(step);
      if (type === 'decision') this.open(step, steps.depth(step));
      else if (type === 'backtrack') this.leave(this.trace.event(step) as BacktrackEvent);
      else this.nodes[this.path[steps.depth(step)] * NODE.size + NODE.flags] |= this.flagOf(step);
    }
    return this.nodes.slice(first * NODE.size, this.count * NODE.size);
  }

  private leave({ restart, skipped }: BacktrackEvent): void {
    this.hasRestarted = restart === true;
    if (skipped === undefined) return;
    const at = (this.count - 1) * NODE.size;
    this.nodes[at + NODE.flags] |= NODE_FLAGS.jumped;
    this.nodes[at + NODE.skipped] = skipped;
  }

  private open(step: number, depth: number): void {
    const at = this.count * NODE.size;
    if (at + NODE.size > this.nodes.length) this.nodes = grown(this.nodes, 0);
    this.nodes[at + NODE.step] = step % STEPS_PER_EPOCH;
    this.nodes[at + NODE.epoch] = Math.floor(step / STEPS_PER_EPOCH);
    this.nodes[at + NODE.flags] = this.hasRestarted ? NODE_FLAGS.restarted : 0;
    this.hasRestarted = false;
    this.nodes[at + NODE.parent] = depth === 0 ? NONE : this.path[depth - 1];
    this.path[depth] = this.count++;
    if (depth === 0) return;
    const { variable, relation, value, impliedBy } = this.trace.event(step) as DecisionEvent;
    if (impliedBy !== undefined) this.nodes[at + NODE.flags] |= NODE_FLAGS.implied;
    this.nodes[at + NODE.variable] = variable;
    this.nodes[at + NODE.relation] = NODE_RELATIONS.indexOf(relation);
    this.nodes[at + NODE.value] = value;
  }

  private flagOf(step: number): number {
    const { trace } = this;
    const type = trace.steps.type(step);
    if (type === 'fail') return NODE_FLAGS.failed;
    if (type === 'solution' && step >= trace.first) return NODE_FLAGS.solution;
    if (type !== 'prune' || !this.bs.has(trace.steps.variable(step))) return 0;
    const role = trace.steps.role(step);
    if (role === 'entailment') return NODE_FLAGS.entailed;
    if (role === 'disentailment') return NODE_FLAGS.disentailed;
    if (role === 'nogood') return NODE_FLAGS.learnt;
    return trace.steps.constraint(step) === NONE ? NODE_FLAGS.chosen : NODE_FLAGS.propagated;
  }
}
