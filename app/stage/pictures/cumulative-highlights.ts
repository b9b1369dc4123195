import type { Stretch, TaskPicture } from '../../../solver-worker/api.ts';
import type { MarkedEvidence, Marks } from './marks.ts';

/** The tasks and times that one piece of evidence is about. */
export interface Highlight {
  readonly caption: string;
  readonly tone: MarkedEvidence['tone'];
  readonly tasks: readonly number[];
  readonly during: Stretch | null;
}

/** Per kind: its caption, and whether its values begin with two times. They end with the tasks. */
const KINDS: Readonly<Record<string, readonly [caption: string, isTimed: boolean]>> = {
  overload: ['even the least load is over the limit', true],
  'least-load': ['the limit must cover the least load', true],
  'no-room': ['no room at this time', true],
  'no-place': ['a task has no place left', true],
  energy: ['more work than fits in this stretch', true],
  'may-overload': ['witness: this time can be overloaded', true],
  'must-overload': ['every overload needs this task', true],
  'probe-needs': ['the overload needs this task', true],
  'probe-excluded': ['no overload at this time', true],
  'probe-here': ['the overload is here', true],
  'too-tall': ['a task cannot be taller than the limit', false],
  'task-blocked': ['these would overlap', false],
  'task-no-place': ['a task has no place left', false],
  'task-must-overlap': ['these overlap wherever they start', false],
  'task-follows': ['a task must follow the others', false],
  'task-precedes': ['a task must precede the others', false],
};

/** Evidence about all the tasks. */
const OVERALL: Readonly<Record<string, string>> = {
  'within-limit': 'even the greatest load is within the limit',
  'task-all-apart': 'no two tasks can overlap',
  'load-at-most': 'the greatest load must pass the limit',
  'no-clash-left': 'no two tasks can overlap',
  'negative-limit': 'the limit is negative',
};

/** Evidence that names its tasks by their start variables alone. */
const BY_START: Readonly<Record<string, string>> = {
  'must-clash': 'the only overlaps left',
  'end-time': 'start + duration = end',
  'end-may-differ': 'this end time can be wrong',
  'end-differs': 'this end time is wrong',
  'end-must-differ': 'this end time must be wrong',
};

function highlightOf(evidence: MarkedEvidence, tasks: readonly TaskPicture[]): Highlight | null {
  const { kind, tone, variables, values } = evidence;
  const owning = (): number[] =>
    [...tasks.keys()].filter((task) => variables.includes(tasks[task].originVariable));
  if (kind in KINDS) {
    const [caption, isTimed] = KINDS[kind];
    const during: Stretch | null = isTimed ? [values[0], values[1]] : null;
    return { caption, tone, during, tasks: values.slice(values.length - variables.length) };
  }
  if (kind in OVERALL)
    return { caption: OVERALL[kind], tone, tasks: [...tasks.keys()], during: null };
  if (kind === 'task-may-overlap') {
    const time = Math.max(values[2], values[3]);
    return {
      caption: 'witness: these can overlap',
      tone,
      tasks: values.slice(0, 2),
      during: [time, time + 1],
    };
  }
  if (kind in BY_START) return { caption: BY_START[kind], tone, tasks: owning(), during: null };
  return null;
}

/** The most telling evidence that can be drawn. */
export function currentHighlight(marks: Marks, tasks: readonly TaskPicture[]): Highlight | null {
  return marks.evidence.map((evidence) => highlightOf(evidence, tasks)).find(Boolean) ?? null;
}
