import { NO_SEGMENT } from '../../algorithms/profile.ts';
import { type DomainReader, type WholeCall, Widening } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';
import type { ExplanationKinds, Premises } from '../../engine/reason.ts';
import { MachineLoad } from './machine-load.ts';
import type { Machines } from './machines.ts';

export const NO_TASK = -1;

export type MachineFinding =
  'machine-overload' | 'machine-load' | 'machine-excludes' | 'machine-needs';

/** Refutes the constraint by the least load, or its negation by the greatest. */
function wholeCallOf(machines: Machines, extreme: 'least' | 'greatest'): WholeCall {
  return {
    cases: [...machines.assignments, ...machines.starts, ...machines.durations],
    testOn(domains) {
      const load = new MachineLoad(domains, machines, extreme);
      return () => (load.findOverload() === NO_SEGMENT) === (extreme === 'greatest');
    },
  };
}

/** Whether the task is on the machine just read, and overloads it wherever it starts. */
function hasNoPlace(domains: DomainReader, least: MachineLoad, task: number): boolean {
  const { profile, machines } = least;
  const x = machines.starts[task];
  const assignment = machines.assignments[task];
  const length = domains.min(machines.durations[task]);
  if (length <= 0 || !domains.isFixed(assignment) || domains.min(assignment) !== least.machine)
    return false;
  for (let start = domains.min(x), s = 0; start <= domains.max(x); s++) {
    s = Math.max(s, profile.segmentAt(start));
    if (profile.times[s] >= start + length) return false;
    if (least.height[task] > least.roomFor(task, s))
      start = domains.next(x, profile.times[s + 1] - 1);
  }
  return true;
}

/**
 * With the values that go, the least load of the machine last read is over its capacity on that
 * segment. That rests on who is there, and on who could have made room.
 *
 * @param fixed Variables that the argument needs at their one value besides.
 */
export function explainOverload(
  why: Premises,
  least: MachineLoad,
  segment: number,
  subject: number,
  fixed: readonly Var[] = [],
): ExplanationKinds[MachineFinding] {
  const { machine, machines, mayProduce } = least;
  const { starts, durations, heights, assignments, capacities, firstMachine } = machines;
  const [from, to] = least.profile.times.subarray(segment);
  const involved = [...starts.keys()].filter(
    (task) => task === subject || mayProduce[task] || least.mustCover(task, from),
  );
  const capacity = capacities[machine - firstMachine];
  const widening = new Widening(why);
  capacity.keepEnd(1, widening);
  for (const task of involved) {
    heights[task].keepEnd(-1, widening);
    widening.keepDomain(assignments[task]);
    widening.keepMin(durations[task]);
    if (mayProduce[task]) widening.keepMax(durations[task]);
    widening.keepBounds(starts[task]);
  }
  for (const x of fixed) widening.pin(x);

  const pick = <T>(all: readonly T[]): T[] => involved.map((task) => all[task]);
  const part: Machines = {
    starts: pick(starts),
    durations: pick(durations),
    heights: pick(heights),
    assignments: pick(assignments),
    capacities: [capacity],
    firstMachine: machine,
  };
  const widened = new MachineLoad(widening, part, 'least');
  widening.conclude(
    () =>
      widened.findOverload() !== NO_SEGMENT ||
      involved.some((_, task) => hasNoPlace(widening, widened, task)),
    2 * involved.length,
    wholeCallOf(machines, 'least'),
  );

  const tasks = subject === NO_TASK ? involved.filter((i) => least.mustCover(i, from)) : [subject];
  return { tasks, starts: tasks.map((task) => starts[task]), from, to, machine };
}

/** Adds atoms under which even the greatest load of each machine is within its capacity. */
export function explainWithinCapacities(why: Premises, machines: Machines): void {
  const { starts, durations, heights, assignments, capacities } = machines;
  const widening = new Widening(why);
  for (const capacity of capacities) capacity.keepEnd(-1, widening);
  for (const height of heights) height.keepEnd(1, widening);
  for (const x of assignments) widening.keepDomain(x);
  for (const x of [...durations, ...starts]) widening.keepBounds(x);
  const widened = new MachineLoad(widening, machines, 'greatest');
  widening.conclude(
    () => widened.findOverload() === NO_SEGMENT,
    starts.length * capacities.length,
    wholeCallOf(machines, 'greatest'),
  );
}
