import { KeyOrder } from '../../algorithms/key-order.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_BOUNDS, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Premises } from '../../engine/reason.ts';
import type { SomeTasks } from '../cumulative/explanations.ts';
import type { Tasks } from '../cumulative/tasks.ts';
import { PastMachine } from './past-machine.ts';
import { explainOrder } from './reasons.ts';

/**
 * A rule for a machine that runs one task at a time. It reads the tasks' bounds with time running
 * forwards or reversed, so that one rule serves for both ends of a task.
 */
export abstract class MachineRule extends Propagator {
  protected readonly starts: readonly Var[];
  protected readonly durations: readonly Var[];
  protected readonly byRelease: KeyOrder;
  protected readonly releases: Float64Array;
  protected readonly lengths: Float64Array;
  protected readonly latestStarts: Float64Array;
  protected readonly deadlines: Float64Array;
  protected readonly pastMachine: PastMachine;

  /** @param members The tasks of the call that run on it. The rule numbers them from 0. */
  constructor(
    engine: Engine,
    private readonly call: Tasks,
    private readonly members: readonly number[],
    protected readonly reversed: boolean,
  ) {
    const starts = members.map((task) => call.starts[task]);
    const durations = members.map((task) => call.durations[task]);
    super(engine, [...starts, ...durations], SUPERLINEAR_TIME);
    this.starts = starts;
    this.durations = durations;
    this.byRelease = new KeyOrder(starts.length);
    this.releases = this.byRelease.keys;
    this.lengths = new Float64Array(starts.length);
    this.latestStarts = new Float64Array(starts.length);
    this.deadlines = new Float64Array(starts.length);
    this.pastMachine = new PastMachine(starts, durations, reversed);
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

  /** The latest candidates by release: as few as cannot all end before `completion`, and suffice. */
  protected lastReleased(
    isCandidate: (other: number) => boolean,
    completion: number,
    suffices: (release: number, work: number) => boolean = () => true,
  ): number[] {
    const others: number[] = [];
    let work = 0;
    let isLate = false;
    let isEnough = false;
    for (const other of this.byRelease.items.filter(isCandidate).reverse()) {
      others.push(other);
      work += this.lengths[other];
      isLate ||= this.releases[other] + work >= completion;
      isEnough ||= suffices(this.releases[other], work);
      if (isLate && isEnough) break;
    }
    return others;
  }

  /** With the values that go, `task` would have to follow `others`, and could not wait for them. */
  protected explainAmong(why: Premises, task: number, others: readonly number[]): SomeTasks {
    const { call, members } = this;
    const tasks = [members[task], ...others.map((other) => members[other]).sort((a, b) => a - b)];
    explainOrder(why, call, tasks, this.reversed);
    return { tasks, starts: tasks.map((i) => call.starts[i]) };
  }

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
