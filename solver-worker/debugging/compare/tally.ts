import { type Execution, SLICE_BUDGET } from '../../session/execution.ts';
import type { Totals } from './report.ts';

/** A search that is longer in either way is cut short. The time is in milliseconds. */
const MAX_NODES = 100_000;
const MAX_TIME = 2000;

/** Runs the same search again with nobody listening, so that its time is the engine's own. */
export class Tally {
  private readonly execution: Execution;
  private time = 0;

  constructor(traced: Execution) {
    this.execution = traced.again();
  }

  get totals(): Totals {
    const { checks, propagations } = this.execution.engine;
    const { nodes = 1, failures = 0, solutions = 0, outcome = null } = this.execution.search ?? {};
    const { learnt: nogoods = 0, backjumps = 0 } = this.execution.learning ?? {};
    const counts = { nodes, failures, solutions, nogoods, backjumps, checks, propagations };
    return { ...counts, time: this.time, complete: outcome !== null };
  }

  /** Returns whether it has finished. */
  advance(deadline: number): boolean {
    for (let now = performance.now(); now < deadline;) {
      const { search } = this.execution;
      if (search?.outcome || (search?.nodes ?? 0) >= MAX_NODES || this.time > MAX_TIME) return true;
      this.execution.advance(SLICE_BUDGET);
      const before = now;
      now = performance.now();
      this.time += now - before;
    }
    return false;
  }
}
