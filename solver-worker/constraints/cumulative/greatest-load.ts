import { Profile } from '../../algorithms/profile.ts';
import type { Domains } from '../../engine/domains.ts';
import { boundsOf, domainOf, maxOf } from '../../engine/legacy.ts';
import type { Premise } from '../../engine/legacy.ts';
import type { Tasks } from './tasks.ts';

/** The most that the tasks can use at each time. Over distinct variables it can really be reached. */
export class GreatestLoad {
  readonly profile: Profile;

  /** @param seesHoles If not, a task counts from its earliest start to its latest end. */
  constructor(
    private readonly domains: Domains,
    private readonly tasks: Tasks,
    readonly seesHoles: boolean,
  ) {
    this.profile = new Profile(tasks.starts.length);
  }

  build(): void {
    const { domains, profile } = this;
    const { starts, durations } = this.tasks;
    profile.clear();
    for (let task = 0; task < starts.length; task++) {
      const x = starts[task];
      const duration = domains.max(durations[task]);
      const height = this.heightOf(task);
      if (!this.seesHoles) profile.add(domains.min(x), domains.max(x) + duration, height);
      else if (duration > 0) this.addRuns(task, duration, height);
    }
    profile.build();
  }

  heightOf(task: number): number {
    return Math.max(this.domains.max(this.tasks.heights[task]), 0);
  }

  /** The latest start that is not after `time`; below the domain if there is none. */
  startBy(task: number, time: number): number {
    return this.domains.previous(this.tasks.starts[task], time + 1);
  }

  canCover(task: number, time: number): boolean {
    const { domains } = this;
    const x = this.tasks.starts[task];
    if (time < domains.min(x)) return false;
    const start = this.seesHoles ? this.startBy(task, time) : domains.max(x);
    return time < start + domains.max(this.tasks.durations[task]);
  }

  /** What the profile is read from. */
  premises(): Premise[] {
    const { starts, durations, heights } = this.tasks;
    return [
      ...starts.map(this.seesHoles ? domainOf : boundsOf),
      ...[...durations, ...heights].map(maxOf),
    ];
  }

  /** Adds the times that some start covers, merging those that the duration joins up. */
  private addRuns(task: number, duration: number, height: number): void {
    const { domains } = this;
    const x = this.tasks.starts[task];
    for (let from = domains.min(x), start = from; start <= domains.max(x);) {
      const last = domains.runEnd(x, start);
      start = domains.next(x, last);
      if (start <= domains.max(x) && start <= last + duration) continue;
      this.profile.add(from, last + duration, height);
      from = start;
    }
  }
}
