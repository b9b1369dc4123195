import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { MachineRule } from './machine-rule.ts';

/** In place of a deadline, for detectable precedences. */
const DETECTED = -Infinity;

/**
 * A task starts after all those that must precede it. Two rules find them, in O(n²) time: it cannot
 * end before their latest starts (detectable precedences), or there is no room for it before their
 * last deadline (edge finding).
 *
 * With time reversed, the same rules make a task end before those that must follow it.
 */
export class Sequencing extends MachineRule implements Reason {
  /** When the predecessors of the task being delayed can end. */
  private completion = 0;
  /** When they are due, if edge finding found them. */
  private deadline = DETECTED;
  /** For a start, by task. The detail is the deadline, for edge finding. */
  private readonly detected: readonly Reason[] = this.starts.map((_, task) => ({
    explain: (why) => this.explain(why, task),
    recall: (past) => this.pastMachine.recallDetected(past, task),
  }));
  private readonly edges: readonly Reason[] = this.starts.map((_, task) => ({
    explain: (why) => this.explain(why, task),
    recall: (past, deadline) => this.pastMachine.recallEdge(past, task, deadline),
  }));

  protected applyTo(task: number): boolean {
    return this.followPredecessors(task) && this.findEdges(this.deadlines[task]);
  }

  private mustPrecede(other: number, task: number): boolean {
    const { releases, lengths, latestStarts } = this;
    return (
      other !== task && lengths[other] > 0 && latestStarts[other] < releases[task] + lengths[task]
    );
  }

  private isDueBy(task: number, deadline: number): boolean {
    return this.lengths[task] > 0 && this.deadlines[task] <= deadline;
  }

  private followPredecessors(task: number): boolean {
    const { releases, lengths } = this;
    const { items } = this.byRelease;
    let completion = -Infinity;
    for (let i = 0; i < items.length; i++) {
      const other = items[i];
      if (!this.mustPrecede(other, task)) continue;
      completion = Math.max(completion, releases[other]) + lengths[other];
    }
    return completion <= releases[task] || this.delay(task, completion, DETECTED);
  }

  /** Delays each later task that cannot be added to those that are due by `deadline`. */
  private findEdges(deadline: number): boolean {
    const { releases, lengths } = this;
    const { items } = this.byRelease;
    let completion = -Infinity;
    let workLeft = 0;
    for (let i = 0; i < items.length; i++) {
      if (!this.isDueBy(items[i], deadline)) continue;
      completion = Math.max(completion, releases[items[i]]) + lengths[items[i]];
      workLeft += lengths[items[i]];
    }
    let freeAt = -Infinity;
    for (let i = 0; i < items.length && releases[items[i]] < completion; i++) {
      const task = items[i];
      if (lengths[task] <= 0) continue;
      const end = Math.max(freeAt, releases[task]) + lengths[task];
      if (this.isDueBy(task, deadline)) {
        freeAt = end;
        workLeft -= lengths[task];
      } else if (end + workLeft > deadline && !this.delay(task, completion, deadline)) return false;
    }
    return true;
  }

  private delay(task: number, completion: number, deadline: number): boolean {
    const { engine } = this;
    const start = this.starts[task];
    this.completion = completion;
    this.deadline = deadline;
    const isEdge = deadline === (deadline | 0);
    const reason = isEdge ? this.edges[task] : deadline === DETECTED ? this.detected[task] : this;
    const detail = isEdge ? deadline | 0 : task;
    if (!this.reversed) return engine.setMin(start, completion, reason, detail);
    return (
      engine.setMax(start, -completion - this.lengths[task], reason, detail) &&
      engine.setMax(this.durations[task], -completion - engine.min(start), this, task)
    );
  }

  explain(why: Premises, task: number): Explanation {
    const { releases, lengths, completion, deadline, reversed } = this;
    const others = this.lastReleased(
      (other) =>
        deadline === DETECTED ? this.mustPrecede(other, task) : this.isDueBy(other, deadline),
      completion,
      (release, work) => Math.min(release, releases[task]) + work + lengths[task] > deadline,
    );
    return {
      kind: reversed ? 'task-precedes' : 'task-follows',
      ...this.explainAmong(why, task, others),
      time: reversed ? 0 - completion : completion,
    };
  }
}
