import { NO_SEGMENT } from '../../algorithms/profile.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_BOUNDS, ON_HOLE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { MachineLoad } from './machine-load.ts';
import { type Machines, scopeOf } from './machines.ts';
import { explainOverload, type MachineFinding, NO_TASK } from './reasons.ts';

/**
 * Cumulatives with heights of either sign, after Beldiceanu and Carlsson (2002). Against each
 * machine's least load, a task is kept off the times that it would overload, and pulled onto those
 * that are overloaded without it.
 */
export class Cumulatives extends Propagator {
  protected readonly least: MachineLoad;
  /** The segment that the pruning at hand is about. */
  protected segment = NO_SEGMENT;

  private readonly overloaded = this.reasonOf('machine-overload');
  private readonly loaded = this.reasonOf('machine-load');
  private readonly excluded = this.reasonOf('machine-excludes');
  private readonly needed = this.reasonOf('machine-needs');

  constructor(
    engine: Engine,
    private readonly machines: Machines,
  ) {
    super(engine, scopeOf(machines), SUPERLINEAR_TIME);
    this.least = new MachineLoad(engine, machines, 'least');
  }

  attach(): void {
    this.wakeOn(ON_BOUNDS);
    this.wakeOn(ON_HOLE, this.machines.assignments);
  }

  propagate(): boolean {
    const { least } = this;
    const { starts, capacities } = this.machines;
    for (let index = 0; index < capacities.length; index++) {
      least.read(index);
      if (!this.raiseCapacity(index)) return false;
      for (let task = 0; task < starts.length; task++) if (!this.pruneTask(task)) return false;
    }
    return true;
  }

  protected explainFinding(why: Premises, kind: MachineFinding, task: number): Explanation {
    return { kind, ...explainOverload(why, this.least, this.segment, task) };
  }

  private reasonOf(kind: MachineFinding): Reason {
    return { explain: (why, task) => this.explainFinding(why, kind, task) };
  }

  private raiseCapacity(index: number): boolean {
    const { engine, least } = this;
    const capacity = this.machines.capacities[index];
    const fullest = least.fullestBusySegment();
    if (fullest === NO_SEGMENT) return true;
    const load = least.profile.loads[fullest];
    if (load <= capacity.min(engine)) return true;
    this.segment = fullest;
    if (load > least.capacity) return engine.fail(this.overloaded, NO_TASK);
    return capacity.setMin(engine, load, this.loaded, NO_TASK);
  }

  private pruneTask(task: number): boolean {
    const { least } = this;
    const { profile, capacity } = least;
    const height = least.height[task];
    if (least.mayFrom[task] === least.mayTo[task]) return true;
    for (
      let s = profile.segmentAt(least.mayFrom[task]);
      profile.times[s] < least.mayTo[task];
      s++
    ) {
      const isThere = least.mustCover(task, profile.times[s]);
      const room = capacity - profile.loads[s] + (isThere || height < 0 ? height : 0);
      if (isThere) {
        if (!this.flatten(task, s, room)) return false;
      } else if (height > room) {
        if (!this.exclude(task, s)) return false;
      } else if (room < 0 && least.isBusy(s) && !this.enlist(task, s)) return false;
    }
    return true;
  }

  private flatten(task: number, segment: number, room: number): boolean {
    this.segment = segment;
    return this.machines.heights[task].setMax(this.engine, room, this.loaded, task);
  }

  private exclude(task: number, segment: number): boolean {
    const { engine, least } = this;
    const start = this.machines.starts[task];
    const duration = this.machines.durations[task];
    const assignment = this.machines.assignments[task];
    const from = least.profile.times[segment];
    const to = least.endOf(segment);
    const earliest = engine.min(start);
    const latest = engine.max(start);
    const shortest = engine.min(duration);
    if (!engine.contains(assignment, least.machine)) return true;
    this.segment = segment;
    if (!engine.isFixed(assignment)) {
      const isUnavoidable = shortest > 0 && latest < to && from < earliest + shortest;
      return !isUnavoidable || engine.remove(assignment, least.machine, this.excluded, task);
    }
    return (
      (shortest <= 0 || this.removeStarts(task, from - shortest + 1, to - 1)) &&
      (latest >= to ||
        engine.setMax(duration, Math.max(from, latest) - earliest, this.excluded, task))
    );
  }

  /** At either end it asks for a bound, which needs fewer atoms than a set of values does. */
  private removeStarts(task: number, first: number, last: number): boolean {
    const { engine, excluded } = this;
    const start = this.machines.starts[task];
    if (first <= engine.min(start)) return engine.setMin(start, last + 1, excluded, task);
    if (last >= engine.max(start)) return engine.setMax(start, first - 1, excluded, task);
    return engine.removeRange(start, first, last, excluded, task);
  }

  private enlist(task: number, segment: number): boolean {
    const { engine, least } = this;
    const start = this.machines.starts[task];
    const duration = this.machines.durations[task];
    const from = least.profile.times[segment];
    const to = least.profile.times[segment + 1];
    this.segment = segment;
    return (
      engine.fix(this.machines.assignments[task], least.machine, this.needed, task) &&
      engine.setMax(start, from, this.needed, task) &&
      engine.setMin(start, to - engine.max(duration), this.needed, task) &&
      engine.setMin(duration, to - engine.max(start), this.needed, task)
    );
  }
}
