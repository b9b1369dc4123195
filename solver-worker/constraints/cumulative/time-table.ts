import { NO_SEGMENT } from '../../algorithms/profile.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_BOUNDS, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Reason } from '../../engine/reason.ts';
import { EnergyCheck } from './energy.ts';
import type { Resource } from './resource.ts';

/**
 * A resource is never overloaded: moves both bounds of each start off the times at which the
 * compulsory parts leave no room, and once nothing moves, checks the energy.
 */
export class TimeTable extends Propagator {
  private readonly energy: EnergyCheck;
  private moved = false;
  /** The segment that a task is being kept out of. */
  protected obstacle = NO_SEGMENT;

  private readonly overload: Reason = {
    explain: (why, segment) =>
      this.resource.explainLoad(why, 'overload', segment, this.resource.capacity),
  };
  private readonly noRoom: Reason = {
    explain: (why, task) =>
      this.resource.explainObstacle(why, task, this.obstacle, this.resource.height[task]),
  };
  /** By task, if the resource can recall them. Their detail is a time of the obstacle. */
  private readonly pushes: readonly Reason[];

  constructor(
    engine: Engine,
    scope: readonly Var[],
    protected readonly resource: Resource,
  ) {
    super(engine, scope, SUPERLINEAR_TIME);
    this.energy = new EnergyCheck(resource);
    this.pushes = (resource.recallObstacle ? resource.starts : []).map((_, task) => ({
      explain: (why) => this.noRoom.explain(why, task),
      recall: (past, time) => resource.recallObstacle?.(past, task, time),
    }));
  }

  attach(): void {
    this.wakeOn(ON_BOUNDS);
  }

  propagate(): boolean {
    const { engine, resource } = this;
    const { earliest, latest, height, profile } = resource;
    resource.read();
    if (resource.isOverloaded()) return engine.fail(this.overload, profile.peakSegment);

    const roomAtPeak = resource.capacity - profile.peak;
    this.moved = false;
    for (let task = 0; task < height.length; task++) {
      if (earliest[task] === latest[task] || height[task] <= roomAtPeak) continue;
      if (!this.clearBound(task, 'min') || !this.clearBound(task, 'max')) return false;
    }
    // A move wakes this propagator again, so the costlier check can wait.
    return this.moved || !this.energy.findOverload() || engine.fail(this.energy);
  }

  private clearBound(task: number, bound: 'min' | 'max'): boolean {
    const { engine, resource } = this;
    const x = resource.starts[task];
    for (;;) {
      const obstacle = resource.obstacleAt(task, bound === 'min' ? engine.min(x) : engine.max(x));
      if (obstacle === NO_SEGMENT) return true;
      if (!this.avoid(task, obstacle)) return false;
    }
  }

  /** Removes the starts at which the task would run during that segment. They include a bound. */
  private avoid(task: number, obstacle: number): boolean {
    const { engine, resource, noRoom } = this;
    const { times } = resource.profile;
    const x = resource.starts[task];
    const from = times[obstacle] - resource.duration[task] + 1;
    this.moved = true;
    this.obstacle = obstacle;
    // Removing every start instead would read as an overflow if the start is unbounded.
    if (resource.height[task] > resource.capacity) return engine.fail(noRoom, task);
    const rises = from <= engine.min(x);
    const time = rises ? times[obstacle] : times[obstacle + 1] - 1;
    const isRecalled = this.pushes.length > 0 && time === (time | 0);
    const reason = isRecalled ? this.pushes[task] : noRoom;
    const detail = isRecalled ? time | 0 : task;
    return rises
      ? engine.setMin(x, times[obstacle + 1], reason, detail)
      : engine.setMax(x, from - 1, reason, detail);
  }
}
