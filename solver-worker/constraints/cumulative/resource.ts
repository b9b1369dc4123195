import { NO_SEGMENT, Profile } from '../../algorithms/profile.ts';
import { type DomainReader, Widening } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';
import type { Explanation, Past, Premises } from '../../engine/reason.ts';

/** Something that holds of `tasks` from time `from` up to `to`: an amount against its limit. */
export interface Finding {
  readonly kind: 'overload' | 'least-load' | 'no-room' | 'no-place' | 'energy';
  readonly from: number;
  readonly to: number;
  readonly amount: number;
  readonly limit: number;
  /** For `no-room` and `no-place`, the first is the one that does not fit. */
  readonly tasks: readonly number[];
}

/**
 * A snapshot of tasks at their smallest under a capacity at its greatest, with the profile of their
 * compulsory parts: what they cover wherever they start. Both cumulative and the projections of
 * diffn are resources.
 */
export abstract class Resource {
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  /** Both are 0 for a task that may use nothing. */
  readonly duration: Float64Array;
  readonly height: Float64Array;
  /** The latest end. */
  readonly deadline: Float64Array;
  capacity = 0;
  readonly profile: Profile;

  constructor(
    readonly domains: DomainReader,
    readonly starts: readonly Var[],
    readonly durations: readonly Var[],
  ) {
    const count = starts.length;
    this.earliest = new Float64Array(count);
    this.latest = new Float64Array(count);
    this.duration = new Float64Array(count);
    this.height = new Float64Array(count);
    this.deadline = new Float64Array(count);
    this.profile = new Profile(count);
  }

  /** Explains a finding about the last reading, starting from what `keepTimes` keeps. */
  abstract explain(why: Premises, finding: Finding): Explanation;

  /**
   * Why a bound of the task's start moved past a segment.
   * @param time The segment's first time if the lower bound moved, and else its last.
   */
  recallObstacle?(past: Past, task: number, time: number): void;

  /** Sets `capacity` and each task's least `height`. */
  protected abstract readHeights(): void;

  read(): void {
    const { domains, starts, durations, earliest, latest, duration, height, profile } = this;
    this.readHeights();
    profile.clear();
    for (let i = 0; i < starts.length; i++) {
      earliest[i] = domains.min(starts[i]);
      latest[i] = domains.max(starts[i]);
      duration[i] = domains.min(durations[i]);
      this.deadline[i] = latest[i] + domains.max(durations[i]);
      if (duration[i] <= 0 || height[i] <= 0) duration[i] = height[i] = 0;
      profile.add(latest[i], earliest[i] + duration[i], height[i]);
    }
    profile.build();
  }

  isOverloaded(): boolean {
    return this.profile.peak > this.capacity;
  }

  /** Whether the task's compulsory part covers that time. */
  mustCover(task: number, time: number): boolean {
    return this.latest[task] <= time && time < this.earliest[task] + this.duration[task];
  }

  /** The load that the other tasks put on a segment. */
  loadBeside(task: number, segment: number): number {
    const { times, loads } = this.profile;
    return loads[segment] - (this.mustCover(task, times[segment]) ? this.height[task] : 0);
  }

  /** The first segment from `from` up to `to` that has no room for the task at that height. */
  firstObstacle(task: number, from: number, to: number, height: number): number {
    const { profile } = this;
    const room = this.capacity - height;
    for (let s = profile.segmentAt(from); profile.times[s] < to; s++) {
      if (profile.loads[s] > room && this.loadBeside(task, s) > room) return s;
    }
    return NO_SEGMENT;
  }

  /** The segment that keeps the task from starting at `start`, if any. */
  obstacleAt(task: number, start: number): number {
    return this.firstObstacle(task, start, start + this.duration[task], this.height[task]);
  }

  /** The least start in the task's domain that meets no obstacle; above `latest` if none does. */
  firstFit(task: number): number {
    let start = this.earliest[task];
    while (start <= this.latest[task]) {
      const obstacle = this.obstacleAt(task, start);
      if (obstacle === NO_SEGMENT) break;
      start = this.domains.next(this.starts[task], this.profile.times[obstacle + 1] - 1);
    }
    return start;
  }

  /** The fewest tasks, other than `besides`, whose compulsory parts exceed `room` at that time. */
  tasksExceeding(room: number, time: number, besides: number = -1): number[] {
    const { height } = this;
    const present = [...height.keys()].filter((i) => i !== besides && this.mustCover(i, time));
    const chosen: number[] = [];
    for (const task of present.sort((a, b) => height[b] - height[a])) {
      if (room < 0) break;
      chosen.push(task);
      room -= height[task];
    }
    return chosen.sort((a, b) => a - b);
  }

  /** Why the load on a segment exceeds `room`. */
  explainLoad(
    why: Premises,
    kind: 'overload' | 'least-load',
    segment: number,
    room: number,
  ): Explanation {
    const present = this.tasksExceeding(room, this.timeOf(segment));
    return this.explain(why, this.findingAt(kind, segment, present));
  }

  /** Why the task cannot run during a segment, at that height. */
  explainObstacle(why: Premises, task: number, segment: number, height: number): Explanation {
    const others = this.tasksExceeding(this.capacity - height, this.timeOf(segment), task);
    return this.explain(why, this.findingAt('no-room', segment, others, [task]));
  }

  /** What a finding needs of its tasks' starts and durations. An overload needs only one time. */
  protected keepTimes(why: Premises, { kind, from, to, tasks }: Finding): Widening {
    const widening = new Widening(why);
    const end = kind === 'no-room' ? to : from + 1;
    tasks.forEach((task, at) => {
      const start = this.starts[task];
      widening.keepMin(this.durations[task]);
      if (at === 0 && kind === 'no-place') widening.keepDomain(start);
      else if (kind === 'energy' && why.isHurried) this.keepOverlap(widening, task, from, to);
      else if (kind === 'no-place' || kind === 'energy' || (at === 0 && kind === 'no-room'))
        widening.keepBounds(start);
      else widening.keepWithin(start, end - this.duration[task], from);
    });
    return widening;
  }

  /** The starts that put as much of the task into the stretch as its own do. No test would lift them. */
  private keepOverlap(widening: Widening, task: number, from: number, to: number): void {
    const duration = this.duration[task];
    const { earliest, latest } = this;
    const overlap = Math.min(
      duration,
      to - from,
      earliest[task] + duration - from,
      to - latest[task],
    );
    widening.keepWithin(this.starts[task], from + overlap - duration, to - overlap);
  }

  private findingAt(
    kind: Finding['kind'],
    segment: number,
    present: readonly number[],
    excluded: readonly number[] = [],
  ): Finding {
    return {
      kind,
      from: this.timeOf(segment),
      to: this.timeOf(segment + 1),
      amount: present.reduce((load, task) => load + this.height[task], 0),
      limit: this.capacity,
      tasks: [...excluded, ...present],
    };
  }

  private timeOf(segment: number): number {
    return this.profile.times[segment];
  }
}
