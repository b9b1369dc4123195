import type { Var } from '../../engine/domains.ts';
import type { Amount } from './amount.ts';

/**
 * The arguments of cumulatives: whenever a machine runs some task, the heights of its tasks add up
 * to at most its capacity. Heights may be negative. For lower bounds, negate both.
 */
export interface Machines {
  readonly starts: readonly Var[];
  readonly durations: readonly Var[];
  readonly heights: readonly Amount[];
  /** The machine of each task. */
  readonly assignments: readonly Var[];
  readonly capacities: readonly Amount[];
  /** The number of the machine that has the first capacity. */
  readonly firstMachine: number;
}

export function scopeOf({ starts, durations, heights, assignments, capacities }: Machines): Var[] {
  const amounts = [...heights, ...capacities].map(({ variable }) => variable);
  return [...starts, ...durations, ...assignments, ...amounts];
}

/** The ground definition. A load changes only when a task starts or ends. */
export function staysWithinCapacities(machines: Machines, valueOf: (x: Var) => number): boolean {
  const valueOfAmount = (amount: Amount): number => amount.of(valueOf(amount.variable));
  const tasks = machines.starts.map((start, i) => ({
    start: valueOf(start),
    end: valueOf(start) + valueOf(machines.durations[i]),
    height: valueOfAmount(machines.heights[i]),
    machine: valueOf(machines.assignments[i]) - machines.firstMachine,
  }));
  return machines.capacities.every((capacity, machine) => {
    const assigned = tasks.filter((task) => task.machine === machine);
    const isWithinAt = (time: number): boolean => {
      const running = assigned.filter(({ start, end }) => start <= time && time < end);
      const load = running.reduce((sum, { height }) => sum + height, 0);
      return running.length === 0 || load <= valueOfAmount(capacity);
    };
    return assigned.every(({ start, end }) => isWithinAt(start) && isWithinAt(end));
  });
}
