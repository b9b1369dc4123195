import { KeyOrder } from '../../algorithms/key-order.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_BOUNDS, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';

/**
 * A rule for a machine that runs one task at a time. It reads the tasks' bounds with time running
 * forwards or reversed, so that one rule serves for both ends of a task.
 */
export abstract class MachineRule extends Propagator {
  protected readonly byRelease: KeyOrder;
  protected readonly releases: Float64Array;
  protected readonly lengths: Float64Array;
  protected readonly latestStarts: Float64Array;
  protected readonly deadlines: Float64Array;

  constructor(
    engine: Engine,
    protected readonly starts: readonly Var[],
    protected readonly durations: readonly Var[],
    protected readonly reversed: boolean,
  ) {
    super(engine, [...starts, ...durations], SUPERLINEAR_TIME);
    this.byRelease = new KeyOrder(starts.length);
    this.releases = this.byRelease.keys;
    this.lengths = new Float64Array(starts.length);
    this.latestStarts = new Float64Array(starts.length);
    this.deadlines = new Float64Array(starts.length);
  }

  attach(): void {
    this.wakeOn(ON_BOUNDS);
  }

  propagate(): boolean {
    this.read();
    for (let task = 0; task < this.starts.length; task++) {
      if (this.lengths[task] > 0 && !this.applyTo(task)) return false;
    }
    return true;
  }

  /** Called for each task that certainly takes time. Returns false on failure. */
  protected abstract applyTo(task: number): boolean;

  private read(): void {
    const { engine, starts, durations, reversed } = this;
    for (let task = 0; task < starts.length; task++) {
      const earliest = engine.min(starts[task]);
      const latest = engine.max(starts[task]);
      const length = (this.lengths[task] = engine.min(durations[task]));
      const deadline = latest + engine.max(durations[task]);
      this.releases[task] = reversed ? -deadline : earliest;
      this.latestStarts[task] = reversed ? -(earliest + length) : latest;
      this.deadlines[task] = reversed ? -earliest : deadline;
    }
    this.byRelease.sort();
  }
}
