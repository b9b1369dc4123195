import type { Stretch, TaskPicture } from '../../../solver-worker/api.ts';
import type { MarkedEvidence, Marks } from './marks.ts';

/** The tasks and times that one piece of evidence is about. */
export interface Highlight {
  readonly caption: string;
  readonly tone: MarkedEvidence['tone'];
  readonly tasks: readonly number[];
  readonly during: Stretch | null;
}

const CAPTIONS = {
  overload: 'even the least load is over the limit',
  'least-load': 'the limit must cover the least load',
  'no-room': 'no room at this time',
  'no-place': 'a task has no place left',
  energy: 'more work than fits in this stretch',
  'may-overload': 'witness: this time can be overloaded',
  'must-overload': 'every overload needs this task',
  'probe-needs': 'the overload needs this task',
  'probe-excluded': 'no overload at this time',
  'probe-here': 'the overload is here',
  'too-tall': 'a task cannot be taller than the limit',
  'task-blocked': 'these would overlap',
  'task-no-place': 'a task has no place left',
  'task-must-overlap': 'these overlap wherever they start',
  'task-may-overlap': 'witness: these can overlap',
  'task-follows': 'a task must follow the others',
  'task-precedes': 'a task must precede the others',
  'task-not-last': 'a task cannot be the last of these',
  'task-not-first': 'a task cannot be the first of these',
  'within-limit': 'even the greatest load is within the limit',
  'task-all-apart': 'no two tasks can overlap',
  'load-at-most': 'the greatest load must pass the limit',
  'no-clash-left': 'no two tasks can overlap',
  'negative-limit': 'the limit is negative',
  'must-clash': 'the only overlaps left',
  'end-time': 'start + duration = end',
  'end-may-differ': 'this end time can be wrong',
  'end-differs': 'this end time is wrong',
  'end-must-differ': 'this end time must be wrong',
};

type Drawable = MarkedEvidence<keyof typeof CAPTIONS>;

function tasksOf(evidence: Drawable, tasks: readonly TaskPicture[]): readonly number[] {
  if ('tasks' in evidence) return evidence.tasks;
  if ('from' in evidence) return [];
  const all = [...tasks.keys()];
  if (evidence.kind !== 'must-clash' && !('start' in evidence)) return all;
  return all.filter((task) => evidence.variables.includes(tasks[task].originVariable));
}

function stretchOf(evidence: Drawable): Stretch | null {
  if ('from' in evidence) return [evidence.from, evidence.to];
  if (evidence.kind !== 'task-may-overlap') return null;
  const time = Math.max(...evidence.times);
  return [time, time + 1];
}

/** The most telling evidence that can be drawn. */
export function currentHighlight(marks: Marks, tasks: readonly TaskPicture[]): Highlight | null {
  const evidence = marks.findIn(CAPTIONS);
  if (evidence === undefined) return null;
  const { kind, tone } = evidence;
  return {
    caption: CAPTIONS[kind],
    tone,
    tasks: tasksOf(evidence, tasks),
    during: stretchOf(evidence),
  };
}
