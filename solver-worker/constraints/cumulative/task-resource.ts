import { type DomainReader, leastOf, type Widening } from '../../algorithms/widening.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import { ResourceRefutation } from './refutations.ts';
import { type Finding, Resource } from './resource.ts';
import type { Tasks } from './tasks.ts';

/** The resource of a cumulative constraint. */
export class TaskResource extends Resource {
  constructor(
    domains: DomainReader,
    readonly tasks: Tasks,
  ) {
    super(domains, tasks.starts, tasks.durations);
  }

  explain(why: Premises, finding: Finding): Explanation {
    const { kind, tasks, limit } = finding;
    const widening = this.keepTimes(why, finding);
    for (const task of tasks) widening.keepMin(this.tasks.heights[task]);
    widening.keepMax(this.tasks.limit);
    const refutation = refutationAmong(widening, this.tasks, tasks);
    widening.conclude(() => refutation.succeeds(), tasks.length, this.tasks.whole);

    const starts = tasks.map((task) => this.starts[task]);
    // Without other tasks the finding holds at all times, and the segment may be endless.
    if (kind === 'overload' && tasks.length === 0)
      return { kind: 'negative-limit', limitVariable: this.tasks.limit };
    if ((kind === 'no-room' || kind === 'no-place') && tasks.length === 1)
      return { kind: 'too-tall', tasks, starts, limit };
    return { ...finding, starts };
  }

  protected readHeights(): void {
    const { domains, height } = this;
    const { heights, limit } = this.tasks;
    this.capacity = domains.max(limit);
    for (let i = 0; i < heights.length; i++) height[i] = domains.min(heights[i]);
  }
}

/** Tests some of the tasks, each cut to its least duration, so that no greatest one matters. */
export function refutationAmong(
  widening: Widening,
  tasks: Tasks,
  chosen: readonly number[],
): ResourceRefutation {
  return new ResourceRefutation(
    new TaskResource(widening, {
      starts: chosen.map((task) => tasks.starts[task]),
      durations: chosen.map((task) => leastOf(tasks.durations[task])),
      heights: chosen.map((task) => tasks.heights[task]),
      limit: tasks.limit,
    }),
  );
}
