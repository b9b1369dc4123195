import { type DomainReader, Widening } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';
import type { Premises } from '../../engine/reason.ts';
import { refuterAmong } from '../cumulative/task-resource.ts';
import type { Tasks } from '../cumulative/tasks.ts';

/** A task cut to its least duration, with time running forwards or reversed. */
interface Window {
  readonly release: number;
  readonly latestStart: number;
  readonly length: number;
}

function windowOf(domains: DomainReader, start: Var, duration: Var, reversed: boolean): Window {
  const length = domains.min(duration);
  const [earliest, latest] = [domains.min(start), domains.max(start)];
  return reversed
    ? { release: -latest - length, latestStart: -earliest - length, length }
    : { release: earliest, latestStart: latest, length };
}

function earliestCompletion(windows: readonly Window[]): number {
  return windows
    .toSorted((a, b) => a.release - b.release)
    .reduce((time, { release, length }) => Math.max(time, release) + length, -Infinity);
}

/** By detectable precedences or by edge finding, the task follows some that end too late for it. */
function cannotWait(task: Window, windows: readonly Window[]): boolean {
  if (task.length <= 0) return false;
  const others = windows.filter((other) => other !== task && other.length > 0);
  if (earliestCompletion(others) <= task.latestStart) return false;
  const detected = others.filter(({ latestStart }) => latestStart < task.release + task.length);
  if (earliestCompletion(detected) > task.latestStart) return true;
  const deadline = others.reduce((time, o) => Math.max(time, o.latestStart + o.length), -Infinity);
  return earliestCompletion([task, ...others]) > deadline;
}

/**
 * Adds atoms under which tasks that run one at a time cannot be put in order. Every machine rule
 * comes to this, once the first of `chosen` is held to the values that it loses.
 */
export function explainOrder(
  why: Premises,
  tasks: Tasks,
  chosen: readonly number[],
  reversed: boolean,
): void {
  const { starts, durations } = tasks;
  const widening = new Widening(why);
  for (const task of chosen) {
    widening.keepMin(durations[task]);
    widening.keepBounds(starts[task]);
  }
  const isOverloaded = refuterAmong(widening, tasks, chosen);
  widening.conclude(
    () => {
      const windows = chosen.map((task) =>
        windowOf(widening, starts[task], durations[task], reversed),
      );
      return cannotWait(windows[0], windows) || isOverloaded();
    },
    2 * chosen.length,
    tasks.whole,
  );
}
