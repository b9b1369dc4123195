import { boundsOf } from '../../engine/legacy.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { MachineRule } from './machine-rule.ts';

/**
 * A task starts after all those that must precede it. Two rules find them, in O(n²) time: it cannot
 * end before their latest starts (detectable precedences), or there is no room for it before their
 * last deadline (edge finding).
 *
 * With time reversed, the same rules make a task end before those that must follow it.
 */
export class Sequencing extends MachineRule {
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
    if (completion <= releases[task]) return true;
    this.engine.tracer?.because(
      this.explain(task, (other) => this.mustPrecede(other, task), completion, -Infinity),
    );
    return this.delay(task, completion);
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
      } else if (end + workLeft > deadline) {
        this.engine.tracer?.because(
          this.explain(task, (other) => this.isDueBy(other, deadline), completion, deadline),
        );
        if (!this.delay(task, completion)) return false;
      }
    }
    return true;
  }

  private delay(task: number, release: number): boolean {
    const { engine } = this;
    const start = this.starts[task];
    if (!this.reversed) return engine.setMin(start, release);
    return (
      engine.setMax(start, -release - this.lengths[task]) &&
      engine.setMax(this.durations[task], -release - engine.min(start))
    );
  }

  /** Leaves out the early candidates that neither delay `completion` nor help to pass `deadline`. */
  private explain(
    task: number,
    isCandidate: (other: number) => boolean,
    completion: number,
    deadline: number,
  ): Evidence {
    const { releases, lengths, starts, durations, reversed } = this;
    const others: number[] = [];
    let work = 0;
    let alone = -Infinity;
    let withTask = -Infinity;
    for (const other of this.byRelease.items.filter(isCandidate).reverse()) {
      if (alone >= completion && withTask > deadline) break;
      others.push(other);
      work += lengths[other];
      alone = Math.max(alone, releases[other] + work);
      withTask = Math.max(
        withTask,
        Math.min(releases[other], releases[task]) + work + lengths[task],
      );
    }
    const tasks = [task, ...others.sort((a, b) => a - b)];
    const time = reversed ? 0 - completion : completion;
    return {
      kind: reversed ? 'task-precedes' : 'task-follows',
      variables: tasks.map((i) => starts[i]),
      values: [time, ...tasks],
      premises: tasks.flatMap((i) => [starts[i], durations[i]]).map(boundsOf),
    };
  }
}
