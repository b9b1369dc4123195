import { boundsOf } from '../../engine/legacy.ts';
import { given } from '../builtins/reasons.ts';
import { MachineRule } from './machine-rule.ts';

/**
 * If some tasks cannot all end before another starts, that one is not the last of them: it ends by
 * the latest of their starts. With time reversed, this is the not-first rule. O(n²).
 */
export class NotLast extends MachineRule {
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
    engine.tracer?.because(given(engine, this.scope.map(boundsOf)));
    return this.reversed
      ? engine.setMin(this.starts[task], 0 - lastStart)
      : engine.setMax(this.starts[task], lastStart - lengths[task]);
  }
}
