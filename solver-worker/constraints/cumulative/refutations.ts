import { NO_SEGMENT } from '../../algorithms/profile.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Refutation } from '../../reification/refutation-check.ts';
import { EnergyCheck } from './energy.ts';
import type { Resource } from './resource.ts';

const NO_TASK = -1;

/** The profile is too high, a task has no place left, or some stretch holds too much energy. */
export class ResourceRefutation implements Refutation {
  private readonly energy: EnergyCheck;
  private unplaced = NO_TASK;

  constructor(private readonly resource: Resource) {
    this.energy = new EnergyCheck(resource);
  }

  succeeds(): boolean {
    const { resource } = this;
    resource.read();
    if (resource.isOverloaded()) return true;
    for (let task = 0; task < resource.starts.length; task++) {
      this.unplaced = task;
      if (resource.height[task] > 0 && resource.firstFit(task) > resource.latest[task]) return true;
    }
    this.unplaced = NO_TASK;
    return this.energy.findOverload();
  }

  explain(why: Premises): Explanation {
    const { resource } = this;
    if (resource.isOverloaded()) {
      return resource.explainLoad(why, 'overload', resource.profile.peakSegment, resource.capacity);
    }
    return this.unplaced === NO_TASK
      ? this.energy.explain(why)
      : this.explainNoPlace(why, this.unplaced);
  }

  private explainNoPlace(why: Premises, task: number): Explanation {
    const { resource } = this;
    const { domains, earliest, latest, duration, height, capacity } = resource;
    const { times } = resource.profile;
    const others = new Set<number>();
    for (let start = earliest[task]; start <= latest[task];) {
      const obstacle = resource.obstacleAt(task, start);
      if (obstacle === NO_SEGMENT) break;
      const present = resource.tasksExceeding(capacity - height[task], times[obstacle], task);
      for (const other of present) others.add(other);
      start = domains.next(resource.starts[task], times[obstacle + 1] - 1);
    }
    return resource.explain(why, {
      kind: 'no-place',
      from: earliest[task],
      to: latest[task] + duration[task],
      amount: height[task],
      limit: capacity,
      tasks: [task, ...[...others].sort((a, b) => a - b)],
    });
  }
}

/** As printed: at every start that some task has left, the compulsory parts exceed the limit. */
export class EveryStartOverloaded implements Refutation {
  private task = NO_TASK;

  constructor(private readonly resource: Resource) {}

  succeeds(): boolean {
    const { resource } = this;
    resource.read();
    if (!resource.isOverloaded()) return false;
    for (this.task = 0; this.task < resource.starts.length; this.task++) {
      if (!this.hasQuietStart(this.task)) return true;
    }
    return false;
  }

  /** One overloaded time is proof enough. */
  explain(why: Premises): Explanation {
    const { resource } = this;
    const segment = resource.profile.segmentAt(resource.earliest[this.task]);
    return resource.explainLoad(why, 'overload', segment, resource.capacity);
  }

  private hasQuietStart(task: number): boolean {
    const { domains, starts, earliest, latest, profile, capacity } = this.resource;
    for (let start = earliest[task]; start <= latest[task];) {
      const segment = profile.segmentAt(start);
      if (profile.loads[segment] <= capacity) return true;
      start = domains.next(starts[task], profile.times[segment + 1] - 1);
    }
    return false;
  }
}
