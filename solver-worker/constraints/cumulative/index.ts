import type { WholeCall } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Propagator } from '../../engine/propagator.ts';
import { RefutationCheck } from '../../reification/refutation-check.ts';
import { allDifferentPropagators } from '../all-different/index.ts';
import { parallelArrays } from '../call.ts';
import type { Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import { WrongEndOrOverload } from './end-time-negation.ts';
import { cannotHold, EndTime, type Link, LinkOrCoreFails, LinksHold } from './end-times.ts';
import { NeverOverloaded } from './entailment.ts';
import { isAllDifferent, sequenceExclusiveTasks } from './exclusive-tasks.ts';
import { GreedySchedule } from './greedy-schedule.ts';
import { SomeOverload } from './negation.ts';
import { OverloadProbe } from './overload-probe.ts';
import { cumulativePicture } from './picture.ts';
import { Cumulative } from './propagator.ts';
import { EveryStartOverloaded, ResourceRefutation } from './refutations.ts';
import { TaskResource } from './task-resource.ts';
import { scopeOf, staysWithinLimit, type Tasks } from './tasks.ts';

const SCHEME: Scheme = {
  negation: 'that the load passes the limit at some time',
  strong: [
    'the greatest possible load never passes the limit',
    'the compulsory load or the energy is too great, or a task has no place left',
  ],
  paper: [
    'the load stays within the limit with each task filling its whole window',
    'the compulsory parts pass the limit at every start of some task',
  ],
};

function tasksOf(
  engine: Engine,
  [starts, durations, heights]: Var[][],
  limit: Var,
  links: readonly Link[] = [],
): Tasks {
  // Without a task even a negative limit is met.
  const tasks = {
    starts,
    durations,
    heights,
    limit: starts.length > 0 ? limit : engine.constant(0),
  };
  const whole: WholeCall = {
    cases: links.length > 0 ? [...starts, ...durations] : starts,
    testOn(domains) {
      const refutation = new ResourceRefutation(new TaskResource(domains, tasks));
      return () => links.some((link) => cannotHold(domains, link)) || refutation.succeeds();
    },
  };
  return { ...tasks, whole };
}

function overload(engine: Engine, tasks: Tasks, strength: Strength, assumed: Var[]): Propagator {
  return strength === 'paper' && tasks.starts.length > 0
    ? new OverloadProbe(engine, tasks, assumed)
    : new SomeOverload(engine, tasks, assumed);
}

function overloadFormula(strength: Strength, heights: string, limit: string): string {
  return strength === 'paper'
    ? `cumulatives([t] ++ $0, [1] ++ $1, [-(${limit} + 1)] ++ ${heights}, lower_bound: [0])`
    : `exists(t)(load($0, $1, ${heights}, t) > ${limit})`;
}

/** At no time do the heights of the running tasks add up to more than the limit. */
function cumulative(engine: Engine, tasks: Tasks, strength: Strength): Global {
  const scope = scopeOf(tasks);
  const Refutation = strength === 'paper' ? EveryStartOverloaded : ResourceRefutation;
  const isDisguised = engine.options.taskRules && isAllDifferent(engine, tasks);
  return {
    scope,
    holds: (valueOf) => staysWithinLimit(tasks, valueOf),
    post: () =>
      isDisguised
        ? allDifferentPropagators(engine, tasks.starts, 'domain')
        : [new Cumulative(engine, tasks)],
    negate: () => ({
      formula: overloadFormula(strength, '$2', '$3'),
      propagators: [overload(engine, tasks, strength, [])],
    }),
    entailment: () => new NeverOverloaded(engine, tasks, strength === 'strong'),
    disentailment: () =>
      new RefutationCheck(
        scope,
        [new Refutation(new TaskResource(engine, tasks))],
        new GreedySchedule(engine, tasks),
        { kind: 'no-schedule-found' },
      ),
    picture: (domainOf) => cumulativePicture(tasks, [], domainOf),
    taskRules: () => (isDisguised ? [] : sequenceExclusiveTasks(engine, tasks)),
  };
}

/** Cumulative, and each task ends at its start plus its duration. */
function withEnds(
  engine: Engine,
  tasks: Tasks,
  links: readonly Link[],
  strength: Strength,
): Global {
  const core = cumulative(engine, tasks, strength);
  const ends = links.map(([, , end]) => end);
  return {
    scope: [...core.scope, ...ends],
    holds: (valueOf) =>
      links.every(
        ([start, duration, end]) => valueOf(start) + valueOf(duration) === valueOf(end),
      ) && core.holds(valueOf),
    post: () => [...links.map((link) => new EndTime(engine, link, tasks.whole)), ...core.post()],
    negate: () => ({
      formula: `exists(i)($0[i] + $1[i] != $2[i]) \\/ ${overloadFormula(strength, '$3', '$4')}`,
      propagators: [
        new WrongEndOrOverload(
          engine,
          tasks,
          links,
          overload(engine, tasks, strength, links.flat()),
        ),
      ],
    }),
    entailment: () => new LinksHold(engine, links, core.entailment()),
    disentailment: () => new LinkOrCoreFails(engine, links, core.disentailment(), tasks.whole),
    picture: (domainOf) => cumulativePicture(tasks, ends, domainOf),
    taskRules: core.taskRules,
  };
}

export const cumulativeDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_cumulative',
    name: 'cumulative',
    parameters: {
      start: 'var int[]',
      duration: 'var int[]',
      resource: 'var int[]',
      capacity: 'var int',
    },
    help: {
      meaning:
        'At no time do the `resource` needs of the running tasks add up to more than `capacity`.',
      scheme: SCHEME,
    },
    audit: {
      length: [1, 3],
      draws: { start: [0, 4], duration: [1, 2], resource: [1, 2], capacity: [1, 2] },
    },
    create(engine, call, strength) {
      const tasks = tasksOf(engine, parallelArrays(call, 'cumulative', 3), call.variable(3));
      return cumulative(engine, tasks, strength);
    },
  },
  {
    predicate: 'fzn_cumulative_ends',
    name: 'cumulative_ends',
    parameters: {
      start: 'var int[]',
      duration: 'var int[]',
      finish: 'var int[]',
      resource: 'var int[]',
      capacity: 'var int',
    },
    help: {
      meaning: 'As `cumulative`, and each task finishes at its start plus its duration.',
      scheme: SCHEME,
    },
    audit: {
      length: [1, 2],
      draws: {
        start: [0, 2],
        duration: [1, 2],
        finish: [1, 4],
        resource: [1, 2],
        capacity: [1, 2],
      },
    },
    create(engine, call, strength) {
      const [starts, durations, ends, heights] = parallelArrays(call, 'cumulative_ends', 4);
      const links = ends.map((end, i): Link => [starts[i], durations[i], end]);
      const tasks = tasksOf(engine, [starts, durations, heights], call.variable(4), links);
      return withEnds(engine, tasks, links, strength);
    },
  },
];
