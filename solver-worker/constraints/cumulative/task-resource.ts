import type { Domains } from '../../engine/domains.ts';
import { maxOf, minOf } from '../../engine/legacy.ts';
import type { Evidence, Premise } from '../../engine/legacy.ts';
import { type Finding, Resource } from './resource.ts';
import type { Tasks } from './tasks.ts';

/** The resource of a cumulative constraint. */
export class TaskResource extends Resource {
  constructor(
    domains: Domains,
    readonly tasks: Tasks,
  ) {
    super(domains, tasks.starts, tasks.durations);
  }

  explain({ kind, from, to, amount, limit, tasks }: Finding): Evidence {
    const { starts, durations, heights } = this.tasks;
    const premises: Premise[] = tasks.flatMap((task, at): Premise[] => {
      const sizes: Premise[] = [
        { variable: durations[task], facet: kind === 'energy' ? 'bounds' : 'min' },
        minOf(heights[task]),
      ];
      if (at === 0 && kind === 'no-room') return sizes;
      const facet = at === 0 && kind === 'no-place' ? 'domain' : 'bounds';
      return [{ variable: starts[task], facet }, ...sizes];
    });
    if (kind !== 'least-load') premises.push(maxOf(this.tasks.limit));
    const variables = tasks.map((task) => starts[task]);
    // Without other tasks the finding holds at all times, and the segment may be endless.
    if (kind === 'overload' && tasks.length === 0) {
      return { kind: 'negative-limit', variables: [this.tasks.limit], values: [], premises };
    }
    if ((kind === 'no-room' || kind === 'no-place') && tasks.length === 1) {
      return { kind: 'too-tall', variables, values: [limit, ...tasks], premises };
    }
    return { kind, variables, values: [from, to, amount, limit, ...tasks], premises };
  }

  protected readHeights(): void {
    const { domains, height } = this;
    const { heights, limit } = this.tasks;
    this.capacity = domains.max(limit);
    for (let i = 0; i < heights.length; i++) height[i] = domains.min(heights[i]);
  }
}
