import { type Waypoint, Waypoints } from '../engine/search/waypoints.ts';
import { Skimmer } from '../trace/skimmer.ts';
import { type Execution, SLICE_BUDGET } from './execution.ts';

/** A point of a run, by its number. Nodes count from 1, which is the root. */
export interface Milestone {
  readonly kind: 'step' | 'node' | 'solution' | 'nogood';
  readonly number: number;
  /** A waypoint before it, if some earlier pass over the same run has noted one. */
  readonly waypoint?: Waypoint;
}

/** Runs ahead without a trace, to find the waypoint from which a trace soon reaches a milestone. */
export class Survey {
  private readonly waypoints: Waypoints;
  /** Only steps need an observer to count them. */
  private readonly skimmer: Skimmer | null = null;

  constructor(
    private readonly execution: Execution,
    private readonly goal: Milestone,
    spacing?: number,
  ) {
    this.waypoints = new Waypoints(spacing);
    if (goal.kind !== 'step') return;
    this.skimmer = new Skimmer(execution.engine, execution.model.constraints.length);
    execution.follower = this.skimmer;
  }

  /** From 0 to 1. */
  get progress(): number {
    const { nodes: node = 1, solutions: solution = 0 } = this.execution.search ?? {};
    const nogood = this.execution.learning?.learnt ?? 0;
    const reached = { step: this.skimmer?.step ?? 0, node, solution, nogood }[this.goal.kind];
    return reached >= this.goal.number ? 1 : reached / this.goal.number;
  }

  /** Null if the deadline passes first. A run that ends early gives its last waypoint. */
  advance(deadline: number): Waypoint | null {
    const { execution, waypoints } = this;
    try {
      while (this.progress < 1) {
        if (execution.search !== null) waypoints.note(execution.engine, execution.search);
        if (execution.advance(SLICE_BUDGET) === 'done') break;
        if (performance.now() > deadline) return null;
      }
    } catch {
      // The trace will meet the same error, and report it.
    }
    return waypoints.behind;
  }
}
