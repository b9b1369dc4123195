import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** Some tasks: their positions in the call, and their starts. A subject of the finding is first. */
export interface SomeTasks {
  tasks: readonly number[];
  starts: readonly Var[];
}

/** The times from `from` up to, but without, `to`. */
export interface During {
  from: number;
  to: number;
}

/** What the tasks use then, against what there is. For `energy`, both are sums over the times. */
interface Usage extends SomeTasks, During {
  amount: number;
  limit: number;
}

interface OnLimit {
  limitVariable: Var;
}

interface OnEnd {
  start: Var;
  duration: Var;
  end: Var;
}

interface OnMachine extends SomeTasks, During {
  machine: number;
}

/** `time` is the one that the other tasks set for the subject. */
interface Ordering extends SomeTasks {
  time: number;
}

export interface SchedulingKinds {
  overload: Usage;
  'least-load': Usage;
  /** The amount is that of the others. */
  'no-room': Usage;
  /** The amount is the subject's height. */
  'no-place': Usage;
  energy: Usage;
  'too-tall': SomeTasks & { limit: number };
  'negative-limit': OnLimit;
  'idle-load': OnLimit;
  'limit-may-be-negative': OnLimit;
  'within-limit': OnLimit & { peak: number; limit: number };
  'may-overload': Usage;
  schedule: { starts: readonly Var[]; times: readonly number[] };
  'no-schedule-found': object;
  'load-at-most': OnLimit & { peak: number };
  /** The amount is the greatest load of all tasks. */
  'must-overload': Usage;
  'probe-excluded': During;
  'probe-here': During;
  'probe-needs': SomeTasks & During;
  'end-time': OnEnd;
  'end-may-differ': OnEnd;
  'end-differs': OnEnd;
  'end-must-differ': OnEnd;
  'machine-overload': OnMachine;
  'machine-load': OnMachine;
  'machine-excludes': OnMachine;
  'machine-needs': OnMachine;
  'machine-may-overload': During & { machine: number };
  'machines-within-bounds': { scope: readonly Var[] };
  'machines-open': object;
  'task-blocked': SomeTasks;
  'task-no-place': SomeTasks;
  'task-must-overlap': SomeTasks;
  /** `times` has a start for each of the two. */
  'task-may-overlap': SomeTasks & { times: readonly number[] };
  'task-all-apart': { scope: readonly Var[] };
  'task-follows': Ordering;
  'task-precedes': Ordering;
  'task-not-last': Ordering;
  'task-not-first': Ordering;
}

declare module '../listings.ts' {
  interface Families {
    scheduling: SchedulingKinds;
  }
}

type Lists = readonly [readonly Var[], readonly number[]];

const listed = ({ starts, tasks }: SomeTasks, ...leading: number[]): Lists => [
  starts,
  [...leading, ...tasks],
];
const usage = (e: Usage): Lists => listed(e, e.from, e.to, e.amount, e.limit);
const onLimit = ({ limitVariable }: OnLimit): Lists => [[limitVariable], []];
const during = ({ from, to }: During): Lists => [[], [from, to]];
const onEnd = ({ start, duration, end }: OnEnd): Lists => [[start, duration, end], []];
const onMachine = (e: OnMachine): Lists => listed(e, e.from, e.to, e.machine);
const ordering = (e: Ordering): Lists => listed(e, e.time);

export const listings: Listings<keyof SchedulingKinds> = {
  overload: usage,
  'least-load': usage,
  'no-room': usage,
  'no-place': usage,
  energy: usage,
  'too-tall': (e) => listed(e, e.limit),
  'negative-limit': onLimit,
  'idle-load': onLimit,
  'limit-may-be-negative': onLimit,
  'within-limit': ({ limitVariable, peak, limit }) => [[limitVariable], [peak, limit]],
  'may-overload': usage,
  schedule: ({ starts, times }) => [starts, times],
  'no-schedule-found': () => [[], []],
  'load-at-most': ({ limitVariable, peak }) => [[limitVariable], [peak]],
  'must-overload': usage,
  'probe-excluded': during,
  'probe-here': during,
  'probe-needs': (e) => listed(e, e.from, e.to),
  'end-time': onEnd,
  'end-may-differ': onEnd,
  'end-differs': onEnd,
  'end-must-differ': onEnd,
  'machine-overload': onMachine,
  'machine-load': onMachine,
  'machine-excludes': onMachine,
  'machine-needs': onMachine,
  'machine-may-overload': ({ from, to, machine }) => [[], [from, to, machine]],
  'machines-within-bounds': ({ scope }) => [scope, []],
  'machines-open': () => [[], []],
  'task-blocked': listed,
  'task-no-place': listed,
  'task-must-overlap': listed,
  'task-may-overlap': ({ starts, tasks, times }) => [starts, [...tasks, ...times]],
  'task-all-apart': ({ scope }) => [scope, []],
  'task-follows': ordering,
  'task-precedes': ordering,
  'task-not-last': ordering,
  'task-not-first': ordering,
};
