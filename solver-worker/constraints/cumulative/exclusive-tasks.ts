import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Propagator } from '../../engine/propagator.ts';
import { NotLast } from '../disjunctive/not-last.ts';
import { Sequencing } from '../disjunctive/sequencing.ts';
import type { Tasks } from './tasks.ts';

/** Four more propagators are too dear for a mere pair, which is left to the time-table. */
const FEWEST_TASKS = 3;
/** The rules take quadratic time at every node, so a crowd is cut down to its longest tasks. */
const MOST_TASKS = 24;

/**
 * The most tasks of which no two fit under the limit together: the tallest ones. As it goes
 * by the declared domains, no reason need mention it.
 */
function exclusiveTasks(engine: Engine, { heights, limit }: Tasks): number[] {
  const heightOf = (task: number): number => engine.declaredMin(heights[task]);
  const tallestFirst = [...heights.keys()]
    .filter((task) => heightOf(task) > 0)
    .sort((a, b) => heightOf(b) - heightOf(a));
  return tallestFirst.filter(
    (task, at) =>
      at === 0 || heightOf(tallestFirst[at - 1]) + heightOf(task) > engine.declaredMax(limit),
  );
}

/** Whether the call only says that the starts differ: each task takes one unit of time, alone. */
export function isAllDifferent(engine: Engine, tasks: Tasks): boolean {
  const { starts, durations, heights, limit } = tasks;
  const lasts1 = (x: Var): boolean => engine.declaredMin(x) === 1 && engine.declaredMax(x) === 1;
  const fits = (height: Var): boolean => engine.declaredMax(height) <= engine.declaredMin(limit);
  return (
    starts.length > 1 &&
    durations.every(lasts1) &&
    heights.every(fits) &&
    exclusiveTasks(engine, tasks).length === starts.length
  );
}

/** Such tasks run one at a time, so the rules of disjunctive apply to them. */
export function sequenceExclusiveTasks(engine: Engine, tasks: Tasks): Propagator[] {
  const lengthOf = (task: number): number => engine.min(tasks.durations[task]);
  const exclusive = exclusiveTasks(engine, tasks)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, MOST_TASKS);
  if (exclusive.length < FEWEST_TASKS) return [];
  return [Sequencing, NotLast].flatMap((Rule) =>
    [false, true].map((reversed) => new Rule(engine, tasks, exclusive, reversed)),
  );
}
