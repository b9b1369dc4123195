import type { Var } from '../engine/domains.ts';
import type { Precedence, Resource, ScheduleShape, Task } from '../session/shape.ts';
import type { Structure } from './structure.ts';

const RESOURCES = /^(disjunctive|disjunctive_strict|cumulative|cumulative_ends)$/;
const MAX_TASKS = 150;

/** The tasks of several posted `disjunctive` or `cumulative` constraints. */
export function findSchedule(structure: Structure): ScheduleShape | null {
  const { model, execution } = structure;
  const tasks: Task[] = [];
  const taskOf = (start: Var, duration: Var): number => {
    // Two tasks that the compiler fixed at one time share a constant, and are still two.
    const isOwn = model.variables[start].origin !== 'constant';
    const known = tasks.findIndex((task) => task.start === start && task.duration === duration);
    return isOwn && known >= 0 ? known : tasks.push({ start, duration }) - 1;
  };
  const resources: Resource[] = [];
  for (const { constraint, definition, global, mode } of execution.posted.globals) {
    if (mode !== 'posted' || !RESOURCES.test(definition.name)) continue;
    const picture = global.picture?.((x) => model.variables[x].domain);
    if (picture?.kind !== 'cumulative') continue;
    const limit = picture.limitVariable;
    const uses = picture.tasks
      .filter(({ height }) => height[1] > 0)
      .map(({ variables: [start, duration, height] }) => ({
        task: taskOf(start, duration),
        height: limit === null ? null : height,
      }));
    const { loop } = execution.loaded.names.constraints[constraint].written ?? {};
    const name = loop ?? `${limit === null ? 'machine' : 'resource'} ${resources.length + 1}`;
    if (uses.length > 0) resources.push({ constraint, name, uses, limit });
    if (tasks.length > MAX_TASKS) return null;
  }
  if (resources.length < 2) return null;

  const waits = waitsOf(tasks, structure);
  const precedences = waits.flatMap(({ constraint, before, time }): Precedence[] =>
    tasks.flatMap(({ start }, after) => (start === time ? [{ constraint, before, after }] : [])),
  );
  const isMakespan =
    waits.some(({ time }) => time === model.objective) || isLatestEnd(tasks, structure);
  const makespan = isMakespan ? model.objective : null;
  return { kind: 'schedule', tasks, resources, precedences, makespan };
}

/** A task has ended by the time that a variable stands for. */
interface Wait {
  readonly constraint: number;
  readonly before: number;
  readonly time: Var;
}

function waitsOf(tasks: readonly Task[], structure: Structure): Wait[] {
  const ends = endsOf(tasks, structure);
  return structure.differences.flatMap(({ constraint, relation, plus, minus, constant }) => {
    if (relation !== 'le' || minus.length !== 1) return [];
    return tasks.flatMap((task, before) => {
      const isEnd = plus.length === 1 && ends[before].includes(plus[0]);
      const slack = isEnd ? -constant : pastEnd(task, plus, -constant, structure);
      return slack !== null && slack >= 0 ? [{ constraint, before, time: minus[0] }] : [];
    });
  });
}

/** How far the sum of these variables and a constant lies past a task's end, if that is fixed. */
function pastEnd(
  { start, duration }: Task,
  sum: readonly Var[],
  constant: number,
  structure: Structure,
): number | null {
  if (!sum.includes(start)) return null;
  if (sum.length === 2 && sum.includes(duration)) return constant;
  const length = structure.fixedValue(duration);
  return sum.length === 1 && length !== null ? constant - length : null;
}

/** For each task, the variables that equal its end. */
function endsOf(tasks: readonly Task[], structure: Structure): Var[][] {
  const equations = structure.differences.filter(({ relation }) => relation === 'eq');
  return tasks.map((task) =>
    equations.flatMap(({ plus, minus, constant }) => [
      ...(minus.length === 1 && pastEnd(task, plus, -constant, structure) === 0 ? minus : []),
      ...(plus.length === 1 && pastEnd(task, minus, constant, structure) === 0 ? plus : []),
    ]),
  );
}

/** Whether the objective is the maximum of some tasks' ends. */
function isLatestEnd(tasks: readonly Task[], structure: Structure): boolean {
  const { constraints, objective } = structure.model;
  const ends = new Set(endsOf(tasks, structure).flat());
  return constraints.some(
    ({ predicate, scope }) =>
      /^(array_int_maximum|int_max)$/.test(predicate) &&
      objective !== null &&
      scope.includes(objective) &&
      scope.every((x) => (x === objective) !== ends.has(x)),
  );
}
