import type { Explanation, Past, Premises, Reason } from '../../engine/reason.ts';
import { MachineRule } from './machine-rule.ts';

/**
 * If some tasks cannot all end before another starts, that one is not the last of them: it ends by
 * the latest of their starts. With time reversed, this is the not-first rule. O(n²).
 */
export class NotLast extends MachineRule implements Reason {
  /** By when the task being pruned must end. */
  private lastStart = 0;

  protected applyTo(task: number): boolean {
    const { engine, releases, lengths, latestStarts } = this;
    const { items } = this.byRelease;
    const end = latestStarts[task] + lengths[task];
    let completion = -Infinity;
    let lastStart = -Infinity;
    for (let i = 0; i < items.length; i++) {
      const other = items[i];
      if (other === task || lengths[other] <= 0 || latestStarts[other] >= end) continue;
      completion = Math.max(completion, releases[other]) + lengths[other];
      lastStart = Math.max(lastStart, latestStarts[other]);
    }
    if (completion <= latestStarts[task]) return true;
    this.lastStart = lastStart;
    return this.reversed
      ? engine.setMin(this.starts[task], 0 - lastStart, this, task)
      : engine.setMax(this.starts[task], lastStart - lengths[task], this, task);
  }

  recall(past: Past, task: number): void {
    this.pastMachine.recallNotLast(past, task);
  }

  explain(why: Premises, task: number): Explanation {
    const { lengths, latestStarts, lastStart, reversed } = this;
    const end = latestStarts[task] + lengths[task];
    const others = this.lastReleased(
      (other) => other !== task && lengths[other] > 0 && latestStarts[other] < end,
      latestStarts[task] + 1,
    );
    return {
      kind: reversed ? 'task-not-first' : 'task-not-last',
      ...this.explainAmong(why, task, others),
      time: reversed ? 0 - lastStart : lastStart,
    };
  }
}
