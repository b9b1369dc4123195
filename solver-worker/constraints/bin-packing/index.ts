import type { Engine } from '../../engine/engine.ts';
import { FailWhenEntailed } from '../../reification/check-runner.ts';
import { RefutationCheck } from '../../reification/refutation-check.ts';
import type { Call } from '../call.ts';
import type { Global, GlobalDefinition, Scheme } from '../definition.ts';
import { NeverCompleted } from '../never-completed.ts';
import { NoPacking } from './disentailment.ts';
import { NeverBroken } from './entailment.ts';
import { Knapsack } from './knapsack.ts';
import { loadsCompletion, SomeOverflow } from './negation.ts';
import { Packer } from './packer.ts';
import { type Limits, Packing } from './packing.ts';
import { binPackingPicture } from './picture.ts';
import { EqualLoads, KnownBins, WithinCapacities } from './propagators.ts';
import { BinReasons } from './reasons.ts';
import { Tally } from './tally.ts';

const WITH_CAPACITIES: Scheme = {
  negation: 'that some bin overflows',
  strong: [
    'each bin could take every item that may go there',
    'a bin overflows, an item fits nowhere, the bins cannot take the total weight, or a short search finds no packing',
  ],
};

const WITH_LOADS: Scheme = {
  negation: 'that some load is wrong',
  strong: [
    'the items and the loads are fixed and agree',
    'a bin cannot have its load, an item fits nowhere, or the loads cannot add up to the total weight',
  ],
};

/** The call gives the items' bins and weights as its second and third arguments. */
function binPacking(engine: Engine, call: Call, name: string, limits: Limits): Global {
  const [bins, weights] = [call.variables(1), call.ints(2)];
  if (weights.length !== bins.length || weights.some((weight) => weight < 0))
    throw call.mismatch(2, 'a weight of 0 or more for each item');
  const packing = new Packing(engine, bins, weights, limits);
  const { items, loads } = packing;
  const decisive = [...items, ...(loads ?? [])];
  const tally = new Tally(packing);
  const [knapsack, reasons] = [new Knapsack(tally), new BinReasons(tally)];
  const packer = new Packer(tally);
  const noPacking = new NoPacking(tally, knapsack, packer, reasons);
  return {
    scope: [...(loads ?? []), ...bins],
    holds: (valueOf) => packing.holds(valueOf),
    post: () => [
      ...(packing.nextStray(0) < items.length ? [new KnownBins(engine, tally, reasons)] : []),
      loads === null
        ? new WithinCapacities(engine, tally, reasons, noPacking)
        : new EqualLoads(engine, tally, reasons, knapsack, loads),
    ],
    negate: () => ({
      formula: `not ${name}($0, $1, $2)`,
      propagators:
        loads === null
          ? [new SomeOverflow(engine, tally, reasons)]
          : [
              new NeverCompleted(engine, loadsCompletion(tally, loads)),
              // An item that weighs nothing need not be fixed for the loads to be right.
              ...(weights.includes(0)
                ? [new FailWhenEntailed(engine, decisive, new NeverBroken(tally, reasons))]
                : []),
            ],
    }),
    entailment: () => new NeverBroken(tally, reasons),
    disentailment: () =>
      new RefutationCheck(decisive, [noPacking], packer, {
        kind: 'bins-undecided',
        items,
      }),
    picture: (domainOf) => binPackingPicture(packing, bins, weights, domainOf),
  };
}

function checked(call: Call, capacities: number[]): number[] {
  if (capacities.some((capacity) => capacity < 0)) throw call.mismatch(0, '0 or more');
  return capacities;
}

const ITEMS = { bin: 'var int[]', weight: 'int[]' } as const;
const DRAWS = { bin: [1, 3], weight: [0, 3] } as const;

export const binPackingDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_bin_packing',
    name: 'bin_packing',
    parameters: { capacity: 'int', ...ITEMS },
    help: {
      meaning: 'With each item `i` of `weight[i]` in `bin[i]`, no bin holds more than `capacity`.',
      scheme: WITH_CAPACITIES,
    },
    audit: { draws: { capacity: [1, 5], ...DRAWS } },
    create: (engine, call) =>
      binPacking(engine, call, 'bin_packing', { capacity: checked(call, [call.int(0)])[0] }),
  },
  {
    predicate: 'fzn_bin_packing_capa_from',
    name: 'bin_packing_capa',
    parameters: { capacity: 'int[]', ...ITEMS, first: 'int' },
    arity: 3,
    help: {
      meaning:
        'With each item `i` of `weight[i]` in `bin[i]`, no bin `b` holds more than `capacity[b]`.',
      scheme: WITH_CAPACITIES,
    },
    audit: { draws: { capacity: { values: [0, 5], length: [2, 3] }, ...DRAWS, first: () => 1 } },
    create: (engine, call) =>
      binPacking(engine, call, 'bin_packing_capa', {
        capacities: checked(call, call.ints(0)),
        first: call.int(3),
      }),
  },
  {
    predicate: 'fzn_bin_packing_load_from',
    name: 'bin_packing_load',
    parameters: { load: 'var int[]', ...ITEMS, first: 'int' },
    arity: 3,
    help: {
      meaning:
        'With each item `i` of `weight[i]` in `bin[i]`, each bin `b` holds exactly `load[b]`.',
      scheme: WITH_LOADS,
    },
    audit: {
      length: [1, 3],
      draws: { load: { values: [0, 4], length: [2, 3] }, ...DRAWS, first: () => 1 },
    },
    create: (engine, call) =>
      binPacking(engine, call, 'bin_packing_load', {
        loads: call.variables(0),
        first: call.int(3),
      }),
  },
];
