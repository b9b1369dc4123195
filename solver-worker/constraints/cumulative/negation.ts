import { RangeUnion } from '../../algorithms/range-union.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Reason } from '../../engine/reason.ts';
import { GreatestLoad } from './greatest-load.ts';
import { scopeOf, type Tasks } from './tasks.ts';

/**
 * At some time the load exceeds the limit: domain consistent over distinct variables.
 *
 * A task can lose values only if every overload needs it. It must then reach one of the times that
 * can be overloaded, and be tall enough to tip the fullest of them.
 */
export class SomeOverload extends Propagator {
  private readonly greatest: GreatestLoad;
  private readonly supports = new RangeUnion();
  /** Where the greatest load was when last worked out. */
  private fullestTime = -Infinity;
  /** The least limit that the tasks are being enlisted against. */
  private leastLimit = 0;

  private readonly loadAtMost: Reason = {
    explain: (why) => {
      const { greatest, tasks } = this;
      greatest.explainWithinLimit(why, this.assumed);
      return { kind: 'load-at-most', limitVariable: tasks.limit, peak: greatest.profile.peak };
    },
  };
  private readonly needed: Reason = {
    explain: (why, task) => {
      const { greatest, leastLimit: limit } = this;
      const { times, loads, segments, peak } = greatest.profile;
      const built = loads.subarray(0, segments);
      const from = times[built.findIndex((load) => load > limit)];
      const to = times[built.findLastIndex((load) => load > limit) + 1];
      greatest.explainWithinLimit(why, this.assumed);
      const starts = [this.tasks.starts[task]];
      return { kind: 'must-overload', tasks: [task], starts, from, to, amount: peak, limit };
    },
  };

  /** @param assumed Fixed variables that are the reason why this negation applies. */
  constructor(
    engine: Engine,
    private readonly tasks: Tasks,
    private readonly assumed: readonly Var[] = [],
  ) {
    super(engine, scopeOf(tasks), SUPERLINEAR_TIME);
    this.greatest = new GreatestLoad(engine, tasks, true);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, greatest } = this;
    const { starts, limit } = this.tasks;
    if (this.certainLoad(this.fullestTime) > engine.max(limit)) return this.retire();
    if (this.needsNothing(this.fullestTime)) return true;

    greatest.build();
    const { peak, peakSegment, times } = greatest.profile;
    const least = (this.leastLimit = engine.min(limit));
    this.fullestTime = times[peakSegment];
    if (!engine.setMax(limit, peak - 1, this.loadAtMost)) return false;
    if (least < 0) return true;
    for (let task = 0; task < starts.length; task++) {
      if (this.isNeeded(task, least) && !this.enlist(task, least)) return false;
    }
    return true;
  }

  private certainLoad(time: number): number {
    const { engine } = this;
    const { starts, durations, heights } = this.tasks;
    let load = 0;
    for (let task = 0; task < starts.length; task++) {
      const x = starts[task];
      if (engine.max(x) <= time && time < engine.min(x) + engine.min(durations[task])) {
        load += Math.max(engine.min(heights[task]), 0);
      }
    }
    return load;
  }

  /** Whether that time can be overloaded under any limit, and without any one task. */
  private needsNothing(time: number): boolean {
    const { engine, greatest } = this;
    const { starts, limit } = this.tasks;
    let load = 0;
    let tallest = 0;
    for (let task = 0; task < starts.length; task++) {
      if (!greatest.canCover(task, time)) continue;
      load += greatest.heightOf(task);
      tallest = Math.max(tallest, greatest.heightOf(task));
    }
    return load > engine.max(limit) && load - tallest > engine.min(limit);
  }

  private isNeeded(task: number, limit: number): boolean {
    const { greatest } = this;
    const { times, loads, segments, peak } = greatest.profile;
    if (peak - greatest.heightOf(task) > limit) return false;
    for (let s = 0; s < segments; s++) {
      if (loads[s] > limit && !greatest.canCover(task, times[s])) return false;
    }
    return true;
  }

  private enlist(task: number, limit: number): boolean {
    const { engine, greatest, supports } = this;
    const { times, loads, segments, peak } = greatest.profile;
    const start = this.tasks.starts[task];
    const duration = this.tasks.durations[task];
    const leastHeight = limit - (peak - greatest.heightOf(task)) + 1;
    let leastDuration = Infinity;
    supports.clear();
    for (let s = 0; s < segments; s++) {
      if (loads[s] <= limit) continue;
      const end = times[s + 1];
      supports.add(times[s] - engine.max(duration) + 1, end - 1);
      const wait = Math.max(times[s] - greatest.startBy(task, end - 1), 0);
      leastDuration = Math.min(leastDuration, wait + 1);
    }
    return (
      supports.restrict(engine, start, this.needed, task) &&
      engine.setMin(duration, leastDuration, this.needed, task) &&
      engine.setMin(this.tasks.heights[task], leastHeight, this.needed, task)
    );
  }
}
