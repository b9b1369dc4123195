import { Profile } from '../../algorithms/profile.ts';
import { type DomainReader, Widening } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';
import type { Premises } from '../../engine/reason.ts';
import type { Tasks } from './tasks.ts';

/** The most that the tasks can use at each time. Over distinct variables it can really be reached. */
export class GreatestLoad {
  readonly profile: Profile;

  /** @param seesHoles If not, a task counts from its earliest start to its latest end. */
  constructor(
    private readonly domains: DomainReader,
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

  /**
   * Adds atoms under which the load stays within the limit.
   * @param fixed Variables that the argument needs at their one value besides.
   */
  explainWithinLimit(why: Premises, fixed: readonly Var[] = []): void {
    const { starts, durations, heights, limit } = this.tasks;
    const widening = new Widening(why);
    // These go first, while the times are at their narrowest, since end times may fix the times.
    widening.keepMin(limit);
    for (const x of [...heights, ...durations]) widening.keepMax(x);
    for (const x of starts) {
      if (this.seesHoles) widening.keepDomain(x);
      else widening.keepBounds(x);
    }
    for (const x of fixed) widening.pin(x);
    const widened = new GreatestLoad(widening, this.tasks, true);
    widening.conclude(() => {
      widened.build();
      return widened.profile.peak <= widening.min(limit);
    }, starts.length);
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
