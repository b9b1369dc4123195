import { NO_SEGMENT } from '../../algorithms/profile.ts';
import type { Refutation } from '../../reification/refutation-check.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { EnergyCheck } from './energy.ts';
import type { Resource } from './resource.ts';

const NO_TASK = -1;

/** The profile is too high, a task has no place left, or some stretch holds too much energy. */
export class ResourceRefutation implements Refutation {
  private readonly energy: EnergyCheck;
  private homeless = NO_TASK;

  constructor(private readonly resource: Resource) {
    this.energy = new EnergyCheck(resource);
  }

  succeeds(): boolean {
    const { resource } = this;
    resource.read();
    if (resource.isOverloaded()) return true;
    for (let task = 0; task < resource.starts.length; task++) {
      this.homeless = task;
      if (resource.height[task] > 0 && resource.firstFit(task) > resource.latest[task]) return true;
    }
    this.homeless = NO_TASK;
    return this.energy.findOverload();
  }

  explain(): Evidence {
    const { resource } = this;
    if (resource.isOverloaded()) {
      return resource.explainLoad('overload', resource.profile.peakSegment, resource.capacity);
    }
    return this.homeless === NO_TASK ? this.energy.explain() : this.explainHomeless(this.homeless);
  }

  private explainHomeless(task: number): Evidence {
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
    return resource.explain({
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
  explain(): Evidence {
    const { resource } = this;
    const segment = resource.profile.segmentAt(resource.earliest[this.task]);
    return resource.explainLoad('overload', segment, resource.capacity);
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
