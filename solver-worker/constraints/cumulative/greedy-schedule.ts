import { KeyOrder } from '../../algorithms/key-order.ts';
import { NO_SEGMENT } from '../../algorithms/profile.ts';
import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation } from '../../engine/reason.ts';
import type { Attempt } from '../../reification/refutation-check.ts';
import { TaskResource } from './task-resource.ts';
import type { Tasks } from './tasks.ts';

/** Tries for a schedule within the limit: the most urgent task first, each as early as it fits. */
export class GreedySchedule implements Attempt {
  private readonly resource: TaskResource;
  private readonly byUrgency: KeyOrder;
  /** Where each task was put. */
  private readonly chosen: Float64Array;

  constructor(
    private readonly domains: Domains,
    private readonly tasks: Tasks,
  ) {
    this.resource = new TaskResource(domains, tasks);
    this.byUrgency = new KeyOrder(tasks.starts.length);
    this.chosen = new Float64Array(tasks.starts.length).fill(Infinity);
  }

  succeeds(watches: Literals): boolean {
    // Mending the last schedule moves the fewest watches.
    if (!this.complete()) {
      this.chosen.fill(Infinity);
      if (!this.complete()) return false;
    }
    const { domains, chosen } = this;
    const { starts, durations, heights, limit } = this.tasks;
    for (let task = 0; task < starts.length; task++) {
      watches.canEqual(starts[task], chosen[task]);
      watches.canBeAtMost(durations[task], domains.min(durations[task]));
      watches.canBeAtMost(heights[task], domains.min(heights[task]));
    }
    watches.canBeAtLeast(limit, this.peak());
    return true;
  }

  explain(): Explanation {
    return { kind: 'schedule', starts: this.tasks.starts, times: Array.from(this.chosen) };
  }

  /** Keeps the chosen starts that still fit, then places the other tasks. */
  private complete(): boolean {
    const { domains, resource, byUrgency, chosen } = this;
    resource.read();
    if (resource.isOverloaded()) return false;
    byUrgency.keys.set(resource.latest);
    byUrgency.sort();
    const { items } = byUrgency;
    for (let i = 0; i < items.length; i++) {
      const task = items[i];
      const start = chosen[task];
      const isPossible = domains.contains(resource.starts[task], start);
      if (isPossible && resource.obstacleAt(task, start) === NO_SEGMENT) this.place(task, start);
      else chosen[task] = Infinity;
    }
    for (let i = 0; i < items.length; i++) {
      const task = items[i];
      if (chosen[task] !== Infinity) continue;
      const start = resource.firstFit(task);
      if (start > resource.latest[task]) return false;
      this.place(task, start);
    }
    return true;
  }

  /** The task's compulsory part is in the profile already. */
  private place(task: number, start: number): void {
    const { earliest, latest, duration, height, profile } = this.resource;
    const end = start + duration[task];
    const cut = Math.min(latest[task], end);
    this.chosen[task] = start;
    profile.raise(start, cut, height[task]);
    profile.raise(Math.max(earliest[task] + duration[task], cut), end, height[task]);
  }

  private peak(): number {
    const { loads, segments } = this.resource.profile;
    let peak = 0;
    for (let s = 0; s < segments; s++) peak = Math.max(peak, loads[s]);
    return peak;
  }
}
