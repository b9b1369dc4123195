import type { WholeCall } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';

/** The arguments of cumulative. A task whose duration or height is not positive uses nothing. */
export interface Tasks {
  readonly starts: readonly Var[];
  readonly durations: readonly Var[];
  readonly heights: readonly Var[];
  readonly limit: Var;
  /** For reasons: the constraint that the tasks belong to, which may ask more of them. */
  readonly whole?: WholeCall;
}

export function scopeOf({ starts, durations, heights, limit }: Tasks): Var[] {
  return [...starts, ...durations, ...heights, limit];
}

/** The ground definition. The load only rises when a task starts, so only those times matter. */
export function staysWithinLimit(tasks: Tasks, valueOf: (x: Var) => number): boolean {
  const starts = tasks.starts.map(valueOf);
  const durations = tasks.durations.map(valueOf);
  const heights = tasks.heights.map((height) => Math.max(valueOf(height), 0));
  const loadAt = (time: number): number =>
    starts.reduce(
      (load, start, i) => (start <= time && time < start + durations[i] ? load + heights[i] : load),
      0,
    );
  return starts.every((time) => loadAt(time) <= valueOf(tasks.limit));
}
