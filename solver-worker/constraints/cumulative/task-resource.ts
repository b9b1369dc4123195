import { type DomainReader, leastOf, type Widening } from '../../algorithms/widening.ts';
import type { Explanation, Past, Premises } from '../../engine/reason.ts';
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
    widening.conclude(refuterAmong(widening, this.tasks, tasks), tasks.length, this.tasks.whole);

    const starts = tasks.map((task) => this.starts[task]);
    // Without other tasks the finding holds at all times, and the segment may be endless.
    if (kind === 'overload' && tasks.length === 0)
      return { kind: 'negative-limit', limitVariable: this.tasks.limit };
    if ((kind === 'no-room' || kind === 'no-place') && tasks.length === 1)
      return { kind: 'too-tall', tasks, starts, limit };
    return { ...finding, starts };
  }

  /** The others fill as short a stretch as the task must meet (Schutt and others, 2011). */
  override recallObstacle(past: Past, task: number, time: number): void {
    const { starts, durations, heights, limit } = this.tasks;
    const start = starts[task];
    const duration = past.min(durations[task]);
    let first: number;
    let last: number;
    if (past.relation === '>=') {
      last = Math.max(past.value - 1, time);
      first = Math.min(last, past.min(start) + duration - 1);
      past.atLeast(start, first - duration + 1);
    } else {
      first = Math.min(past.value + duration, time);
      last = Math.max(first, past.max(start));
      past.atMost(start, last);
    }
    past.atLeast(durations[task], duration);
    past.atLeast(heights[task], past.min(heights[task]));
    past.atMost(limit, past.max(limit));

    const filling: number[] = [];
    let surplus = past.min(heights[task]) - past.max(limit) - 1;
    for (let other = 0; other < starts.length; other++) {
      if (other === task || past.max(starts[other]) > first) continue;
      const height = past.min(heights[other]);
      if (height <= 0 || past.min(starts[other]) + past.min(durations[other]) <= last) continue;
      filling.push(other);
      surplus += height;
    }
    for (const other of filling) {
      const height = past.min(heights[other]);
      if (height <= surplus) {
        surplus -= height;
        continue;
      }
      past.atMost(starts[other], first);
      past.atLeast(starts[other], last + 1 - past.min(durations[other]));
      past.atLeast(durations[other], past.min(durations[other]));
      past.atLeast(heights[other], height);
    }
  }

  protected readHeights(): void {
    const { domains, height } = this;
    const { heights, limit } = this.tasks;
    this.capacity = domains.max(limit);
    for (let i = 0; i < heights.length; i++) height[i] = domains.min(heights[i]);
  }
}

/** Tests some of the tasks, each cut to its least duration, so that no greatest one matters. */
export function refuterAmong(
  widening: Widening,
  tasks: Tasks,
  chosen: readonly number[],
): () => boolean {
  let refutation: ResourceRefutation | undefined;
  // It is costly to build, and a hurried reason runs no test.
  return () =>
    (refutation ??= new ResourceRefutation(
      new TaskResource(widening, {
        starts: chosen.map((task) => tasks.starts[task]),
        durations: chosen.map((task) => leastOf(tasks.durations[task])),
        heights: chosen.map((task) => tasks.heights[task]),
        limit: tasks.limit,
      }),
    )).succeeds();
}
