import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { parallelArrays } from '../call.ts';
import { disjunctivePicture } from '../cumulative/picture.ts';
import { Cumulative } from '../cumulative/propagator.ts';
import { TaskResource } from '../cumulative/task-resource.ts';
import type { Tasks } from '../cumulative/tasks.ts';
import type { Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import type { Boxes } from '../diffn/boxes.ts';
import { pairwiseApart } from '../diffn/pairwise.ts';
import { NoOverlap } from '../diffn/propagator.ts';
import { wholeCallOf } from '../diffn/refutations.ts';
import { NotLast } from './not-last.ts';
import { Sequencing } from './sequencing.ts';

const SCHEME: Scheme = {
  negation: 'that some two tasks overlap',
  strong: ['no two tasks can overlap', 'the tasks can no longer all be placed apart'],
};

/** No two tasks overlap: diffn on one axis, and cumulative with heights and a limit of 1. */
function disjunctive(
  engine: Engine,
  [starts, durations]: Var[][],
  strict: boolean,
  strength: Strength,
): Global {
  const origins = starts.map((start) => [start]);
  const sizes = durations.map((duration) => [duration]);
  const boxes: Boxes = { origins, sizes, axes: 1, strict, noun: 'task' };
  const one = engine.constant(1);
  const tasks: Tasks = {
    starts,
    durations,
    heights: starts.map(() => one),
    limit: one,
    whole: wholeCallOf(boxes),
  };
  const all = [...starts.keys()];
  // Cumulative does not see a task that takes no time.
  const mayBeInstant = durations.some((duration) => engine.min(duration) < (strict ? 1 : 0));
  return {
    ...pairwiseApart(engine, boxes, strength, 'overlap($0, $1)', () => [
      new TaskResource(engine, tasks),
    ]),
    post: () => [
      new Cumulative(engine, tasks),
      ...(mayBeInstant ? [new NoOverlap(engine, boxes)] : []),
      new Sequencing(engine, tasks, all, false),
      new Sequencing(engine, tasks, all, true),
    ],
    picture: (domainOf) => disjunctivePicture(starts, durations, domainOf),
    taskRules: () => [false, true].map((reversed) => new NotLast(engine, tasks, all, reversed)),
  };
}

function form(name: string, strict: boolean): GlobalDefinition {
  return {
    predicate: `fzn_${name}`,
    name,
    parameters: { start: 'var int[]', duration: 'var int[]' },
    help: {
      meaning: strict
        ? 'No two tasks run at once, and none of duration 0 lies inside another.'
        : 'No two tasks run at once. A task of duration 0 may lie anywhere.',
      scheme: SCHEME,
    },
    audit: { length: [2, 3], draws: { start: [0, 4], duration: [0, 2] } },
    create: (engine, call, strength) =>
      disjunctive(engine, parallelArrays(call, name, 2), strict, strength),
  };
}

export const disjunctiveDefinitions: readonly GlobalDefinition[] = [
  form('disjunctive', false),
  form('disjunctive_strict', true),
];
