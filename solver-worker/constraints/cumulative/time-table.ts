import { NO_SEGMENT } from '../../algorithms/profile.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_BOUNDS, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import { EnergyCheck } from './energy.ts';
import type { Resource } from './resource.ts';

/**
 * A resource is never overloaded: moves both bounds of each start off the times at which the
 * compulsory parts leave no room, and once nothing moves, checks the energy.
 */
export class TimeTable extends Propagator {
  private readonly energy: EnergyCheck;
  private moved = false;

  constructor(
    engine: Engine,
    scope: readonly Var[],
    protected readonly resource: Resource,
  ) {
    super(engine, scope, SUPERLINEAR_TIME);
    this.energy = new EnergyCheck(resource);
  }

  attach(): void {
    this.wakeOn(ON_BOUNDS);
  }

  propagate(): boolean {
    const { engine, resource } = this;
    const { earliest, latest, height, profile } = resource;
    resource.read();
    if (resource.isOverloaded()) {
      engine.tracer?.because(
        resource.explainLoad('overload', profile.peakSegment, resource.capacity),
      );
      return false;
    }

    const roomAtPeak = resource.capacity - profile.peak;
    this.moved = false;
    for (let task = 0; task < height.length; task++) {
      if (earliest[task] === latest[task] || height[task] <= roomAtPeak) continue;
      if (!this.clearBound(task, 'min') || !this.clearBound(task, 'max')) return false;
    }
    // A move wakes this propagator again, so the costlier check can wait.
    if (this.moved || !this.energy.findOverload()) return true;
    engine.tracer?.because(this.energy.explain());
    return false;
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

  /** Removes the starts at which the task would run during that segment. */
  private avoid(task: number, obstacle: number): boolean {
    const { engine, resource } = this;
    const { times } = resource.profile;
    const from = times[obstacle] - resource.duration[task] + 1;
    this.moved = true;
    engine.tracer?.because(resource.explainObstacle(task, obstacle, resource.height[task]));
    // Removing every start instead would read as an overflow if the start is unbounded.
    if (resource.height[task] > resource.capacity) return false;
    return engine.removeRange(resource.starts[task], from, times[obstacle + 1] - 1);
  }
}
