import type { Domains } from '../../engine/domains.ts';
import { MAX_INT } from '../../engine/limits.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { GreatestLoad } from './greatest-load.ts';
import type { Tasks } from './tasks.ts';

/**
 * Even the greatest load stays within the limit. Complete when it sees holes, which the printed
 * condition does not. The witness is a time, with just enough tasks to overload it.
 */
export class NeverOverloaded implements Check {
  private readonly greatest: GreatestLoad;
  /** The tasks from the tallest down, as they were at first. */
  private readonly tallestFirst: readonly number[];
  private readonly witnesses: Int32Array;
  private witnessCount = 0;
  private time = -Infinity;
  private load = 0;
  private entailed = false;

  constructor(
    private readonly domains: Domains,
    private readonly tasks: Tasks,
    seesHoles: boolean,
  ) {
    const greatest = (this.greatest = new GreatestLoad(domains, tasks, seesHoles));
    this.tallestFirst = [...tasks.starts.keys()].sort(
      (a, b) => greatest.heightOf(b) - greatest.heightOf(a),
    );
    this.witnesses = new Int32Array(tasks.starts.length);
  }

  run(watches: Literals): boolean {
    const { greatest } = this;
    const limit = this.domains.min(this.tasks.limit);
    this.entailed = false;
    if (!this.gather(limit)) {
      greatest.build();
      const { peak, peakSegment, times } = greatest.profile;
      this.entailed = peak <= limit;
      if (this.entailed) return true;
      // Search tends to remove early starts first, so a late witness lasts longest.
      this.time = times[peakSegment + 1] - 1;
      this.gather(limit);
    }
    watches.canBeAtMost(this.tasks.limit, Math.min(this.load - 1, MAX_INT));
    for (let i = 0; i < this.witnessCount; i++) this.watchTask(this.witnesses[i], watches);
    return false;
  }

  explain(why: Premises): Explanation {
    const { greatest, time, load } = this;
    const { starts, limit } = this.tasks;
    const least = this.domains.min(limit);
    if (this.entailed) {
      greatest.explainWithinLimit(why);
      return {
        kind: 'within-limit',
        limitVariable: limit,
        peak: greatest.profile.peak,
        limit: least,
      };
    }
    if (least < 0) return { kind: 'limit-may-be-negative', limitVariable: limit };
    const tasks = Array.from(this.witnesses.slice(0, this.witnessCount).sort());
    return {
      kind: 'may-overload',
      tasks,
      starts: tasks.map((task) => starts[task]),
      from: time,
      to: time + 1,
      amount: load,
      limit: least,
    };
  }

  /** Collects tasks that can run at `time` until they exceed the limit; false if they never do. */
  private gather(limit: number): boolean {
    const { greatest, tallestFirst, time } = this;
    this.witnessCount = this.load = 0;
    for (let i = 0; i < tallestFirst.length && this.load <= limit; i++) {
      const task = tallestFirst[i];
      if (greatest.heightOf(task) === 0 || !greatest.canCover(task, time)) continue;
      this.witnesses[this.witnessCount++] = task;
      this.load += greatest.heightOf(task);
    }
    return this.load > limit;
  }

  private watchTask(task: number, watches: Literals): void {
    const { domains, greatest, time } = this;
    const x = this.tasks.starts[task];
    const duration = this.tasks.durations[task];
    watches.canBeAtLeast(this.tasks.heights[task], greatest.heightOf(task));
    if (greatest.seesHoles) {
      const start = greatest.startBy(task, time);
      watches.canEqual(x, start);
      watches.canBeAtLeast(duration, time - start + 1);
    } else {
      watches.canBeAtMost(x, Math.min(time, domains.max(x)));
      watches.canBeAtLeast(x, Math.max(time - domains.max(duration) + 1, domains.min(x)));
      watches.canBeAtLeast(duration, domains.max(duration));
    }
  }
}
