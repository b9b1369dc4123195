import type { SchedulingKinds, Evidence } from '../../../solver-worker/api.ts';
import { count, listOf, type Wording, type Phrases } from '../wording.ts';

/** A task goes by its start variable, or by its position if that is a constant. */
function tasksOf({ variables, values }: Evidence, say: Wording): string[] {
  const positions = values.slice(values.length - variables.length);
  return variables.map((x, i) =>
    say.model.variables[x].origin === 'constant' ? `task ${positions[i] + 1}` : say.name(x),
  );
}

/** Takes the two leading values: a first time, and the time after the last. */
function when([from, to]: readonly number[]): string {
  return to - from === 1 ? `at time ${from}` : `at times ${from}..${to - 1}`;
}

function sumOf({ variables: [start, duration] }: Evidence, say: Wording): string {
  return `${say.name(start)} + ${say.name(duration)}`;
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
    `${listOf(tasksOf(e, say))} must use ${e.values[2]} ${when(e.values)}, over the limit ${e.values[3]}`,
  'least-load': (e, say) => `${listOf(tasksOf(e, say))} must use ${e.values[2]} ${when(e.values)}`,
  'no-room': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    const [, , used, limit] = e.values;
    const left = used < limit ? `only ${limit - used}` : 'nothing';
    return `${listOf(others)} must run ${when(e.values)}, leaving ${left} for ${task}`;
  },
  'no-place': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    return `${task} has no place left beside ${listOf(others)}`;
  },
  energy: (e, say) =>
    `${listOf(tasksOf(e, say))} need ${count(e.values[2], 'unit')} of work ${when(e.values)}, where ${count(e.values[3])} fit`,
  'too-tall': (e, say) => `${tasksOf(e, say)[0]} cannot run at a height over ${e.values[0]}`,
  'negative-limit': () => 'even an idle load of 0 is over a negative limit',
  'idle-load': () => 'the load is never below 0',
  'limit-may-be-negative': () => 'the limit can be negative, below even an idle load',
  'within-limit': ({ values: [peak, limit] }) =>
    `the load is at most ${peak} at any time, within the limit ${limit}`,
  'may-overload': (e, say) =>
    `${listOf(tasksOf(e, say))} can use ${e.values[2]} ${when(e.values)}, over the limit ${e.values[3]}`,
  schedule: ({ variables, values }, say) => {
    const starts = variables.flatMap((variable, i) =>
      say.model.variables[variable].origin === 'constant'
        ? []
        : [say.restriction({ variable, relation: '=', value: values[i] })],
    );
    return starts.length > 0 ? `the tasks fit with ${listOf(starts)}` : 'the tasks can fit';
  },
  'no-schedule-found': () => 'no overload is proved, though no schedule was found',
};

const negatedCumulative: Phrases<
  'load-at-most' | 'must-overload' | 'probe-excluded' | 'probe-here' | 'probe-needs'
> = {
  'load-at-most': ({ values: [peak] }) =>
    `the load must pass the limit, and it is at most ${peak} at any time`,
  'must-overload': (e, say) =>
    `every overload left needs ${tasksOf(e, say)[0]}, and lies ${when(e.values)}`,
  'probe-excluded': ({ values }) => `the load cannot pass the limit ${when(values)}`,
  'probe-here': ({ values }) => `the load must pass the limit ${when(values)}`,
  'probe-needs': (e, say) => `the overload ${when(e.values)} needs ${tasksOf(e, say)[0]}`,
};

const endTimes: Phrases<'end-time' | 'end-may-differ' | 'end-differs' | 'end-must-differ'> = {
  'end-time': (e, say) => `${sumOf(e, say)} must equal ${say.name(e.variables[2])}`,
  'end-may-differ': (e, say) => `${sumOf(e, say)} can differ from ${say.name(e.variables[2])}`,
  'end-differs': (e, say) => `${sumOf(e, say)} cannot equal ${say.name(e.variables[2])}`,
  'end-must-differ': (e, say) =>
    `no overload is left, so ${sumOf(e, say)} must differ from ${say.name(e.variables[2])}`,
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
  'machine-overload': ({ values }) => `machine ${values[2]} breaks its bound ${when(values)}`,
  'machine-load': ({ values }) => `machine ${values[2]} must meet its bound ${when(values)}`,
  'machine-excludes': (e, say) =>
    `${tasksOf(e, say)[0]} would break the bound of machine ${e.values[2]} ${when(e.values)}`,
  'machine-needs': (e, say) =>
    `machine ${e.values[2]} needs ${tasksOf(e, say)[0]} to meet its bound ${when(e.values)}`,
  'machine-may-overload': ({ values }) =>
    `machine ${values[2]} may break its bound ${when(values)}`,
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
> = {
  'task-blocked': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    return `${task} would overlap ${listOf(others, 'or')}`;
  },
  'task-no-place': (e, say) => cumulative['no-place']({ ...e, kind: 'no-place' }, say),
  'task-must-overlap': (e, say) => `${listOf(tasksOf(e, say))} overlap wherever they start`,
  'task-may-overlap': (e, say) =>
    `${listOf(tasksOf({ ...e, values: e.values.slice(0, 2) }, say))} can overlap`,
  'task-all-apart': () => 'no two tasks can overlap',
  'task-follows': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    return `${task} must follow ${listOf(others)}, which cannot end before ${e.values[0]}`;
  },
  'task-precedes': (e, say) => {
    const [task, ...others] = tasksOf(e, say);
    return `${task} must precede ${listOf(others)}, which must begin by ${e.values[0]}`;
  },
};

export const schedulingPhrases: Phrases<keyof SchedulingKinds> = {
  ...cumulative,
  ...negatedCumulative,
  ...endTimes,
  ...cumulatives,
  ...disjunctive,
};
