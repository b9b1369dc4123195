import { KeyOrder } from '../../algorithms/key-order.ts';
import type { Var } from '../../engine/domains.ts';
import type { Past } from '../../engine/reason.ts';

/**
 * Recalls the reasons of the machine rules, with each bound as weak as the argument allows (Vilím,
 * 2005). Tasks are cut to their least durations, and time runs forwards or reversed.
 */
export class PastMachine {
  private past!: Past;
  private readonly byRelease: KeyOrder;
  private readonly latestStarts: Float64Array;
  private readonly lengths: Float64Array;
  /** The other tasks that the argument needs, the last released first. */
  private readonly others: number[] = [];

  constructor(
    private readonly starts: readonly Var[],
    private readonly durations: readonly Var[],
    private readonly reversed: boolean,
  ) {
    this.byRelease = new KeyOrder(starts.length);
    this.latestStarts = new Float64Array(starts.length);
    this.lengths = new Float64Array(starts.length);
  }

  /** The task cannot end before the others' latest starts, so it waits for them. */
  recallDetected(past: Past, task: number): void {
    const { latestStarts, lengths, others } = this;
    this.read(past);
    const end = this.byRelease.keys[task] + lengths[task];
    this.gather(task, (other) => latestStarts[other] < end);
    others.length = this.citeCompletion(this.claimedRelease(task));
    const last = others.reduce((time, other) => Math.max(time, latestStarts[other]), -Infinity);
    for (const other of others) this.citeLatestStart(other, last);
    this.citeRelease(task, last + 1 - lengths[task]);
  }

  /** With the task, the others cannot all end by their deadline, so it comes last. */
  recallEdge(past: Past, task: number, deadline: number): void {
    const { latestStarts, lengths, others } = this;
    const releases = this.byRelease.keys;
    this.read(past);
    this.gather(task, (other) => latestStarts[other] + lengths[other] <= deadline);
    let count = 0;
    let work = lengths[task];
    for (let first = releases[task]; first + work <= deadline; count++) {
      first = Math.min(first, releases[others[count]]);
      work += lengths[others[count]];
    }
    for (const member of [task, ...others.slice(0, count)])
      this.citeRelease(member, deadline + 1 - work);
    others.length = Math.max(count, this.citeCompletion(this.claimedRelease(task)));
    for (const other of others) this.citeLatestStart(other, deadline - lengths[other]);
  }

  /** The others cannot all end before the task starts, so it ends before one of them starts. */
  recallNotLast(past: Past, task: number): void {
    const { latestStarts, lengths, others } = this;
    this.read(past);
    const end = this.reversed ? -past.value : past.value + lengths[task];
    this.gather(task, (other) => latestStarts[other] <= end);
    others.length = this.citeCompletion(latestStarts[task] + 1);
    for (const other of others) this.citeLatestStart(other, end);
    this.citeLatestStart(task, latestStarts[task]);
  }

  private read(past: Past): void {
    const { starts, durations, reversed } = this;
    this.past = past;
    for (let task = 0; task < starts.length; task++) {
      const length = (this.lengths[task] = past.min(durations[task]));
      const [earliest, latest] = [past.min(starts[task]), past.max(starts[task])];
      this.byRelease.keys[task] = reversed ? -latest - length : earliest;
      this.latestStarts[task] = reversed ? -earliest - length : latest;
    }
    this.byRelease.sort();
  }

  private claimedRelease(task: number): number {
    return this.reversed ? -this.past.value - this.lengths[task] : this.past.value;
  }

  private gather(task: number, isCandidate: (other: number) => boolean): void {
    const { items } = this.byRelease;
    this.others.length = 0;
    for (let at = items.length - 1; at >= 0; at--) {
      const other = items[at];
      if (other !== task && this.lengths[other] > 0 && isCandidate(other)) this.others.push(other);
    }
  }

  /** Cites as few of the others as cannot all end before `time`, and returns how many. */
  private citeCompletion(time: number): number {
    const { others, lengths } = this;
    let count = 1;
    let work = lengths[others[0]];
    while (this.byRelease.keys[others[count - 1]] + work < time) work += lengths[others[count++]];
    for (let i = 0; i < count; i++) this.citeRelease(others[i], time - work);
    return count;
  }

  private citeRelease(task: number, time: number): void {
    const { past, starts, lengths } = this;
    past.atLeast(this.durations[task], lengths[task]);
    if (this.reversed) past.atMost(starts[task], -time - lengths[task]);
    else past.atLeast(starts[task], time);
  }

  private citeLatestStart(task: number, time: number): void {
    const { past, starts, lengths } = this;
    past.atLeast(this.durations[task], lengths[task]);
    if (this.reversed) past.atLeast(starts[task], -time - lengths[task]);
    else past.atMost(starts[task], time);
  }
}
