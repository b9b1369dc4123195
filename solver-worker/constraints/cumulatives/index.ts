import type { Engine } from '../../engine/engine.ts';
import { FailWhenEntailed } from '../../reification/check-runner.ts';
import { RefutationCheck } from '../../reification/refutation-check.ts';
import type { Global, GlobalDefinition, Scheme } from '../definition.ts';
import { parallelArrays } from '../call.ts';
import { Amount } from './amount.ts';
import { MachineOverloaded, NoMachineOverloads } from './checks.ts';
import { type Machines, scopeOf, staysWithinCapacities } from './machines.ts';
import { Cumulatives } from './propagator.ts';

const SCHEME: Scheme = {
  negation: 'that some machine breaks its bound',
  strong: ['no possible load breaks a bound', 'some machine is certain to break its bound'],
};

function cumulatives(engine: Engine, machines: Machines): Global {
  const scope = scopeOf(machines);
  return {
    scope,
    holds: (valueOf) => staysWithinCapacities(machines, valueOf),
    post: () => [new Cumulatives(engine, machines)],
    negate: () => ({
      formula: 'not cumulatives($0, $1, $2, $3, $4)',
      propagators: [new FailWhenEntailed(engine, scope, new NoMachineOverloads(engine, machines))],
    }),
    entailment: () => new NoMachineOverloads(engine, machines),
    disentailment: () =>
      new RefutationCheck(scope, [new MachineOverloaded(engine, machines)], null, {
        kind: 'machines-open',
      }),
  };
}

export const cumulativesDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_cumulatives',
    name: 'cumulatives',
    parameters: {
      start: 'var int[]',
      duration: 'var int[]',
      resource: 'var int[]',
      machine: 'var int[]',
      bound: 'var int[]',
      is_upper_bound: 'bool',
      min_machine: 'int',
    },
    arity: 6,
    help: {
      meaning:
        'While a machine runs a task, its load keeps to its bound. A `resource` may be negative.',
      scheme: SCHEME,
    },
    audit: {
      length: [1, 2],
      draws: {
        start: [0, 2],
        duration: [1, 2],
        resource: [-1, 2],
        machine: [1, 2],
        bound: { values: [0, 2], length: () => 2 },
        is_upper_bound: [0, 1],
        min_machine: () => 1,
      },
      write: (args) => [...args.slice(0, 5), String(args[5] === '1')],
    },
    create(engine, call) {
      const [starts, durations, heights, assignments] = parallelArrays(call, 'cumulatives', 4);
      const sign = call.int(5) === 1 ? 1 : -1;
      return cumulatives(engine, {
        starts,
        durations,
        heights: heights.map((height) => new Amount(height, sign)),
        assignments,
        capacities: call.variables(4).map((bound) => new Amount(bound, sign)),
        firstMachine: call.int(6),
      });
    },
  },
];
