/** A problem that needs no compiler, calls over shared variables, and random ways to search it. */
import fc from 'fast-check';
import { invocationOf } from '../../solver-worker/audit/build.ts';
import {
  type Argument,
  type Box,
  groundArguments,
  variablesOf,
} from '../../solver-worker/audit/instance.ts';
import type { GlobalDefinition } from '../../solver-worker/constraints/definition.ts';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { rangesOf } from '../../solver-worker/engine/ranges.ts';
import { VALUE_CHOICES } from '../../solver-worker/engine/search/value-choice.ts';
import { postConstraint } from '../../solver-worker/flatzinc/post-constraint.ts';
import { ENGINE_OPTIONS, ENGINES } from '../../solver-worker/run.ts';
import { listSolutions, searchAudited, stresses, Tally } from './audited-search.ts';

export interface Call {
  predicate: string;
  args: readonly Argument[];
  holds(args: never): boolean;
  annotations?: string[];
}

export interface Network {
  domains: Box;
  calls: Call[];
  definitions?: GlobalDefinition[];
  /** What to optimise. Any variable by default. */
  objective?: number;
}

/** The call's ground definition over a tuple. It fills in one copy of the arguments, for speed. */
export function evaluatorOf({ args, holds }: Call): (tuple: readonly number[]) => boolean {
  const ground = groundArguments({ domains: [], args }, []);
  const slots = args.flatMap((argument, i) =>
    Array.isArray(argument)
      ? argument.map((term, at) => [ground[i], at, term.variable])
      : [[ground, i, argument.variable]],
  );
  const open = slots.filter(([, , x]) => x !== undefined);
  return (tuple) => {
    for (const slot of open) slot[0][slot[1]] = tuple[slot[2]];
    return holds(ground);
  };
}

/** By the ground definitions alone, each tried once its last variable has a value. */
export function enumerate({ domains, calls }: Network): number[][] {
  const lastOf = calls.map(({ args }) => Math.max(0, ...args.flatMap(variablesOf)));
  const due = domains.map((_, x) => calls.filter((_, i) => lastOf[i] === x).map(evaluatorOf));
  const solutions = [];
  const tuple = [];
  const extend = (x) => {
    if (x === domains.length) return solutions.push([...tuple]);
    for (tuple[x] of domains[x]) if (due[x].every((holds) => holds(tuple))) extend(x + 1);
  };
  extend(0);
  return solutions;
}

export const settings = fc.record({
  engine: fc.constantFrom(...ENGINES),
  strategy: fc.constantFrom('minimal', 'paper', 'strong', 'strong'),
  watches: fc.constantFrom(true, true, false),
});

/** The network's variables keep their numbers. */
export function post({ domains, calls, definitions }: Network, settings): Engine {
  const engine = new Engine(ENGINE_OPTIONS[settings.engine]);
  for (const values of domains) engine.addVariable(rangesOf(values));
  calls.forEach(({ predicate, args, annotations }, index) => {
    engine.currentConstraint = index;
    const invocation = invocationOf(predicate, args, annotations);
    postConstraint(engine, invocation, settings, { extraGlobals: definitions });
  });
  engine.currentConstraint = -1;
  return engine;
}

/** Numbers that fit any network: each counts round its variables, or round a domain. */
const picks = (maxLength) => fc.array(fc.nat(59), { maxLength, size: 'max' });

export const branchings = fc.record({
  order: fc.array(fc.nat(99), { minLength: 20, maxLength: 20 }),
  variableChoice: fc.constantFrom('input_order', 'input_order', 'first_fail', 'dom_w_deg'),
  valueChoice: fc.constantFrom(...VALUE_CHOICES, 'upwards'),
});

export function branchingOf({ domains }: Network, { order, ...choices }) {
  const rank = (x) => order[x % order.length];
  return [{ variables: domains.map((_, x) => x).sort((x, y) => rank(x) - rank(y)), ...choices }];
}

/** The ways to steer a search, for `steeringOf`. */
export const steerings = fc.record({
  goal: fc.constantFrom(null, null, 'minimize', 'maximize'),
  objective: fc.nat(59),
  isFree: fc.boolean(),
  restarts: fc.option(
    fc.record({
      sequence: fc.constantFrom('constant', 'linear', 'geometric', 'luby'),
      scale: fc.integer({ min: 1, max: 3 }),
      base: fc.constantFrom(1, 1.5),
    }),
    { freq: 3, nil: undefined },
  ),
  warmStart: picks(3),
  percentKept: fc.constantFrom(null, null, null, 0, 60, 100),
  seed: fc.nat(9),
});

/** @param objective One of `variables` by default. */
export function steeringOf(engine: Engine, variables: readonly number[], steering, objective?) {
  const { goal, isFree, restarts, percentKept, seed } = steering;
  const pick = (number) => variables[number % variables.length];
  return {
    objective: goal && { goal, variable: objective ?? pick(steering.objective) },
    isFree,
    restarts,
    warmStart: steering.warmStart.map((number) => ({
      variable: pick(number),
      relation: '=',
      value: engine.min(pick(number)) + (number % 3),
    })),
    relaxation: percentKept === null ? undefined : { variables, percentKept },
    seed,
  };
}

const search = fc.record({
  branching: branchings,
  steering: steerings,
  hidden: fc.oneof(fc.constant([]), picks(4)),
  stress: stresses,
});

/** Each network is searched several times, since enumerating it takes longest. */
export function casesOf(network: fc.Arbitrary<Network>, times: number) {
  const searches = fc.array(search, { minLength: times, maxLength: times });
  return fc.record({ network, settings, searches });
}

/** Throws if a search departs from enumeration. */
export function auditNetwork({ network, settings, searches }, tally = new Tally()) {
  const variables = network.domains.map((_, x) => x);
  const branching = [{ variables, variableChoice: 'first_fail', valueChoice: 'indomain_min' }];
  const plain = { branching, outputs: variables, objective: null };
  const truth = listSolutions({ engine: post(network, settings), plan: plain });
  const listed = truth.map(({ min }) => String(min.slice(0, variables.length))).sort();
  if (listed.join(';') !== enumerate(network).map(String).sort().join(';'))
    throw new Error('Search without learning departs from enumeration.');

  return searches.map(({ branching, steering, hidden, stress }) => {
    const engine = post(network, settings);
    const plan = {
      branching: branchingOf(network, branching),
      outputs: variables.filter((x) => hidden.every((number) => number % variables.length !== x)),
      ...steeringOf(engine, variables, steering, network.objective),
    };
    return searchAudited({ engine, plan }, truth, stress, tally);
  });
}

/** As FlatZinc, more or less. */
export function describeNetwork({ domains, calls }: Network): string {
  const show = (_, value) => (value?.variable === undefined ? value : `v${value.variable}`);
  return [
    domains.map((values, x) => `v${x}={${values}}`).join(' '),
    ...calls.map(
      ({ predicate, args }) => predicate + JSON.stringify(args, show).replaceAll('"', ''),
    ),
  ].join('\n');
}

/** Tries each case, which has a `network`. Returns what went wrong with the first that fails. */
export function firstFault(cases: fc.Arbitrary<object>, seed: number, count: number, check) {
  for (const one of fc.sample(cases, { seed, numRuns: Math.ceil(count), unbiased: true })) {
    try {
      check(one);
    } catch (error) {
      const { network, ...rest } = one;
      return `${error.stack}\n${describeNetwork(network)}\n${JSON.stringify(rest)}`;
    }
  }
  return null;
}
