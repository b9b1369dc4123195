import { NO_SEGMENT, Profile } from '../../algorithms/profile.ts';
import type { DomainReader } from '../../algorithms/widening.ts';
import { MAX_INT } from '../../engine/limits.ts';
import type { Machines } from './machines.ts';

/**
 * The least or the greatest load that one machine can have at each time. A task counts wherever it
 * may run if its height pulls that way, and otherwise only where it must run.
 */
export class MachineLoad {
  readonly profile: Profile;
  /** The number of the machine last read, and the bound of its capacity that suits the load. */
  machine = 0;
  capacity = 0;
  /** Per task: its extreme height, and when it may and must run on this machine. */
  readonly height: Float64Array;
  readonly mayFrom: Float64Array;
  readonly mayTo: Float64Array;
  private readonly mustFrom: Float64Array;
  private readonly mustTo: Float64Array;
  /** How many tasks must run (for the least load) or may run (for the greatest). */
  private readonly running: Profile;
  /** Per task, whether its height could ever be negative. */
  readonly mayProduce: readonly boolean[];

  constructor(
    private readonly domains: DomainReader,
    readonly machines: Machines,
    private readonly extreme: 'least' | 'greatest',
  ) {
    const count = machines.starts.length;
    this.profile = new Profile(2 * count);
    this.running = new Profile(count);
    this.height = new Float64Array(count);
    this.mayFrom = new Float64Array(count);
    this.mayTo = new Float64Array(count);
    this.mustFrom = new Float64Array(count);
    this.mustTo = new Float64Array(count);
    this.mayProduce = machines.heights.map((height) => height.min(domains) < 0);
  }

  /** @param index Into the capacities. */
  read(index: number): void {
    const { domains, profile, running, mayFrom, mayTo, mustFrom, mustTo } = this;
    const { starts, durations, heights, assignments, capacities, firstMachine } = this.machines;
    const isLeast = this.extreme === 'least';
    this.machine = firstMachine + index;
    this.capacity = isLeast ? capacities[index].max(domains) : capacities[index].min(domains);
    profile.clear();
    running.clear();
    for (let i = 0; i < starts.length; i++) {
      const mayRun =
        domains.contains(assignments[i], this.machine) && domains.max(durations[i]) > 0;
      const mustRun = mayRun && domains.isFixed(assignments[i]);
      mayFrom[i] = domains.min(starts[i]);
      mustFrom[i] = domains.max(starts[i]);
      mayTo[i] = mayRun ? mustFrom[i] + domains.max(durations[i]) : mayFrom[i];
      mustTo[i] = mustRun ? mayFrom[i] + domains.min(durations[i]) : mustFrom[i];
      const height = (this.height[i] = isLeast ? heights[i].min(domains) : heights[i].max(domains));
      const pulls = isLeast ? height < 0 : height > 0;
      profile.add(mayFrom[i], mayTo[i], pulls ? height : 0);
      profile.add(mustFrom[i], mustTo[i], pulls ? 0 : height);
      if (isLeast) running.add(mustFrom[i], mustTo[i], 1);
      else running.add(mayFrom[i], mayTo[i], 1);
    }
    profile.build();
    running.build();
  }

  mayCover(task: number, time: number): boolean {
    return this.mayFrom[task] <= time && time < this.mayTo[task];
  }

  mustCover(task: number, time: number): boolean {
    return this.mustFrom[task] <= time && time < this.mustTo[task];
  }

  /**
   * Where a segment ends. Past the engine's limit that is only where an unbounded start was cut off,
   * so the segment is endless, unless some task is certain to be running there.
   */
  endOf(segment: number): number {
    const end = this.profile.times[segment + 1];
    return end > MAX_INT && this.running.loadAt(MAX_INT) === 0 ? Infinity : end;
  }

  /** The capacity binds only while the machine is busy. */
  isBusy(segment: number): boolean {
    return this.running.loadAt(this.profile.times[segment]) > 0;
  }

  fullestBusySegment(): number {
    const { loads, segments } = this.profile;
    let fullest = NO_SEGMENT;
    for (let s = 0; s < segments; s++) {
      if ((fullest === NO_SEGMENT || loads[s] > loads[fullest]) && this.isBusy(s)) fullest = s;
    }
    return fullest;
  }

  /** Reads the machines in turn until one is over capacity, and returns that segment. */
  findOverload(): number {
    for (let index = 0; index < this.machines.capacities.length; index++) {
      this.read(index);
      const fullest = this.fullestBusySegment();
      if (fullest !== NO_SEGMENT && this.profile.loads[fullest] > this.capacity) return fullest;
    }
    return NO_SEGMENT;
  }

  /** What the least load of the others leaves for a task, on a segment where it may run. */
  roomFor(task: number, segment: number): number {
    const { times, loads } = this.profile;
    const height = this.height[task];
    const isCounted = height < 0 || this.mustCover(task, times[segment]);
    return this.capacity - loads[segment] + (isCounted ? height : 0);
  }
}
