import type { Families } from '../../../solver-worker/api.ts';
import { count, listOf, type Wording, type Phrases } from '../wording.ts';

/** A task goes by its start variable, or by its position if that is a constant. */
function tasksOf(
  { starts, tasks }: Families['scheduling']['task-blocked'],
  say: Wording,
): string[] {
  return starts.map((x, i) =>
    say.model.variables[x].origin === 'constant' ? `task ${tasks[i] + 1}` : say.name(x),
  );
}

function when({ from, to }: Families['scheduling']['probe-here']): string {
  return to - from === 1 ? `at time ${from}` : `at times ${from}..${to - 1}`;
}

function sumOf({ start, duration }: Families['scheduling']['end-time'], say: Wording): string {
  return `${say.name(start)} + ${say.name(duration)}`;
}

function noPlace(e: Families['scheduling']['task-no-place'], say: Wording): string {
  const [task, ...others] = tasksOf(e, say);
  return `${task} has no place left beside ${listOf(others)}`;
}

const cumulative: Phrases<
  | 'overload'
  | 'least-load'
  | 'no-room'
  | 'no-place'
  | 'energy'
  | 'too-tall'
  | 'negative-limit'
  | 'idle-load'
  | 'limit-may-be-negative'
  | 'within-limit'
  | 'may-overload'
  | 'schedule'
  | 'no-schedule-found'
> = {
  overload: (e, say) =>
    `${listOf(tasksOf(e, say))} must use ${e.amount} ${when(e)}, over the limit ${e.limit}`,
  'least-load': (e, say) => `${listOf(tasksOf(e, say))} must use ${e.amount} ${when(e)}`,
  'no-room': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    const { amount: used, limit } = e;
    const left = used < limit ? `only ${limit - used}` : 'nothing';
    return `${listOf(others)} must run ${when(e)}, leaving ${left} for ${task}`;
  },
  'no-place': noPlace,
  energy: (e, say) =>
    `${listOf(tasksOf(e, say))} need ${count(e.amount, 'unit')} of work ${when(e)}, where ${count(e.limit)} fit`,
  'too-tall': (e, say) => `${tasksOf(e, say)[0]} cannot run at a height over ${e.limit}`,
  'negative-limit': () => 'even an idle load of 0 is over a negative limit',
  'idle-load': () => 'the load is never below 0',
  'limit-may-be-negative': () => 'the limit can be negative, below even an idle load',
  'within-limit': ({ peak, limit }) =>
    `the load is at most ${peak} at any time, within the limit ${limit}`,
  'may-overload': (e, say) =>
    `${listOf(tasksOf(e, say))} can use ${e.amount} ${when(e)}, over the limit ${e.limit}`,
  schedule: (e, say) => {
    const starts = e.starts.flatMap((variable, i) =>
      say.model.variables[variable].origin === 'constant'
        ? []
        : [say.restriction({ variable, relation: '=', value: e.times[i] })],
    );
    return starts.length > 0 ? `the tasks fit with ${listOf(starts)}` : 'the tasks can fit';
  },
  'no-schedule-found': () => 'no overload is proved, though no schedule was found',
};

const negatedCumulative: Phrases<
  'load-at-most' | 'must-overload' | 'probe-excluded' | 'probe-here' | 'probe-needs'
> = {
  'load-at-most': ({ peak }) =>
    `the load must pass the limit, and it is at most ${peak} at any time`,
  'must-overload': (e, say) =>
    `every overload left needs ${tasksOf(e, say)[0]}, and lies ${when(e)}`,
  'probe-excluded': (e) => `the load cannot pass the limit ${when(e)}`,
  'probe-here': (e) => `the load must pass the limit ${when(e)}`,
  'probe-needs': (e, say) => `the overload ${when(e)} needs ${tasksOf(e, say)[0]}`,
};

const endTimes: Phrases<'end-time' | 'end-may-differ' | 'end-differs' | 'end-must-differ'> = {
  'end-time': (e, say) => `${sumOf(e, say)} must equal ${say.name(e.end)}`,
  'end-may-differ': (e, say) => `${sumOf(e, say)} can differ from ${say.name(e.end)}`,
  'end-differs': (e, say) => `${sumOf(e, say)} cannot equal ${say.name(e.end)}`,
  'end-must-differ': (e, say) =>
    `no overload is left, so ${sumOf(e, say)} must differ from ${say.name(e.end)}`,
};

const cumulatives: Phrases<
  | 'machine-overload'
  | 'machine-load'
  | 'machine-excludes'
  | 'machine-needs'
  | 'machine-may-overload'
  | 'machines-within-bounds'
  | 'machines-open'
> = {
  'machine-overload': (e) => `machine ${e.machine} breaks its bound ${when(e)}`,
  'machine-load': (e) => `machine ${e.machine} must meet its bound ${when(e)}`,
  'machine-excludes': (e, say) =>
    `${tasksOf(e, say)[0]} would break the bound of machine ${e.machine} ${when(e)}`,
  'machine-needs': (e, say) =>
    `machine ${e.machine} needs ${tasksOf(e, say)[0]} to meet its bound ${when(e)}`,
  'machine-may-overload': (e) => `machine ${e.machine} may break its bound ${when(e)}`,
  'machines-within-bounds': () => 'every machine meets its bound, whatever the tasks do',
  'machines-open': () => 'no machine is sure to break its bound',
};

const disjunctive: Phrases<
  | 'task-blocked'
  | 'task-no-place'
  | 'task-must-overlap'
  | 'task-may-overlap'
  | 'task-all-apart'
  | 'task-follows'
  | 'task-precedes'
  | 'task-not-last'
  | 'task-not-first'
> = {
  'task-blocked': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    return `${task} would overlap ${listOf(others, 'or')}`;
  },
  'task-no-place': noPlace,
  'task-must-overlap': (e, say) => `${listOf(tasksOf(e, say))} overlap wherever they start`,
  'task-may-overlap': (e, say) => `${listOf(tasksOf(e, say))} can overlap`,
  'task-all-apart': () => 'no two tasks can overlap',
  'task-follows': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    return `${task} must follow ${listOf(others)}, which cannot end before ${e.time}`;
  },
  'task-precedes': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    return `${task} must precede ${listOf(others)}, which must begin by ${e.time}`;
  },
  'task-not-last': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    const which = others.length > 1 ? 'all of ' : '';
    return `${task} cannot come after ${which}${listOf(others)}, so it must end by ${e.time}`;
  },
  'task-not-first': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    const which = others.length > 1 ? 'all of ' : '';
    return `${task} cannot come before ${which}${listOf(others)}, so it cannot begin before ${e.time}`;
  },
};

export const phrases: Phrases<keyof Families['scheduling']> = {
  ...cumulative,
  ...negatedCumulative,
  ...endTimes,
  ...cumulatives,
  ...disjunctive,
};
