import { NO_SEGMENT } from '../../algorithms/profile.ts';
import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Refutation } from '../../reification/refutation-check.ts';
import type { Check } from '../../reification/reifiable.ts';
import { MachineLoad } from './machine-load.ts';
import { type Machines, scopeOf } from './machines.ts';
import { explainOverload, explainWithinCapacities, NO_TASK } from './reasons.ts';

/** Even the least load of some busy machine is over its capacity. */
export class MachineOverloaded implements Refutation {
  private readonly least: MachineLoad;
  private segment = NO_SEGMENT;

  constructor(domains: Domains, machines: Machines) {
    this.least = new MachineLoad(domains, machines, 'least');
  }

  succeeds(): boolean {
    this.segment = this.least.findOverload();
    return this.segment !== NO_SEGMENT;
  }

  explain(why: Premises): Explanation {
    return { kind: 'machine-overload', ...explainOverload(why, this.least, this.segment, NO_TASK) };
  }
}

/** Even the greatest load of each machine is within its capacity. The witness is a time. */
export class NoMachineOverloads implements Check {
  private readonly greatest: MachineLoad;
  private segment = NO_SEGMENT;

  constructor(
    private readonly domains: Domains,
    private readonly machines: Machines,
  ) {
    this.greatest = new MachineLoad(domains, machines, 'greatest');
  }

  run(watches: Literals): boolean {
    const { domains, greatest } = this;
    const { starts, capacities, firstMachine } = this.machines;
    this.segment = greatest.findOverload();
    if (this.segment === NO_SEGMENT) return true;
    const time = greatest.profile.times[this.segment];
    capacities[greatest.machine - firstMachine].watchEnd(domains, -1, watches);
    for (let task = 0; task < starts.length; task++) {
      if (greatest.mayCover(task, time)) this.watchPresence(task, time, watches);
      if (greatest.mayProduce[task] && !greatest.mustCover(task, time)) {
        this.watchAbsence(task, time, watches);
      }
    }
    return false;
  }

  explain(why: Premises): Explanation {
    const { machines, greatest, segment } = this;
    if (segment === NO_SEGMENT) {
      explainWithinCapacities(why, machines);
      return { kind: 'machines-within-bounds', scope: scopeOf(machines) };
    }
    const from = greatest.profile.times[segment];
    return { kind: 'machine-may-overload', from, to: from + 1, machine: greatest.machine };
  }

  private watchPresence(task: number, time: number, watches: Literals): void {
    const { domains } = this;
    const { starts, durations, heights, assignments } = this.machines;
    const x = starts[task];
    const longest = domains.max(durations[task]);
    watches.canBeAtMost(x, Math.min(time, domains.max(x)));
    watches.canBeAtLeast(x, Math.max(time - longest + 1, domains.min(x)));
    watches.canBeAtLeast(durations[task], longest);
    watches.canEqual(assignments[task], this.greatest.machine);
    heights[task].watchEnd(domains, 1, watches);
  }

  /** A task that is sure to produce at that time would lower the greatest load. */
  private watchAbsence(task: number, time: number, watches: Literals): void {
    const { domains } = this;
    const { machine } = this.greatest;
    const start = this.machines.starts[task];
    const duration = this.machines.durations[task];
    const assignment = this.machines.assignments[task];
    const other =
      domains.min(assignment) === machine ? domains.max(assignment) : domains.min(assignment);
    if (other !== machine) watches.canEqual(assignment, other);
    else if (domains.max(start) > time) watches.canBeAtLeast(start, time + 1);
    else {
      watches.canBeAtMost(start, domains.min(start));
      watches.canBeAtMost(duration, domains.min(duration));
    }
  }
}
