import type { Engine } from '../../engine/engine.ts';
import { GroundCheck } from '../../reification/ground-check.ts';
import { AllDifferent } from '../all-different/propagator.ts';
import type { Call } from '../call.ts';
import type { Global, GlobalDefinition } from '../definition.ts';
import { type Completion, missingFromPermutation, NeverCompleted } from '../never-completed.ts';
import { InverseChannel } from './channel.ts';
import { NoPairing } from './disentailment.ts';
import { type Indexed, inverseRefuter, isInverse } from './pairs.ts';

/** Where a call has an array, and where its first index. */
type Positions = readonly [array: number, first: number];

function indexedAt(call: Call, [array, first]: Positions): Indexed {
  return { variables: call.variables(array), first: call.int(first) };
}

/** f[i] = j just where g[j] = i. */
function inverse(engine: Engine, call: Call, atF: Positions, atG: Positions): Global {
  const [f, g] = [indexedAt(call, atF), indexedAt(call, atG)];
  if (f.variables.length !== g.variables.length)
    throw call.mismatch(0, 'as long as the other array');
  // No two solutions differ in one variable alone, so to wait until all is fixed is complete entailment.
  const completion: Completion = {
    scope: [...f.variables, ...g.variables],
    holds: (valueOf) => isInverse(f, g, valueOf),
    completing: (open) =>
      f.variables.includes(open)
        ? missingFromPermutation(engine, f.variables, g.first)
        : missingFromPermutation(engine, g.variables, f.first),
    explain: (fixed) => ({ kind: 'completes-inverse', fixed }),
  };
  return {
    scope: completion.scope,
    holds: completion.holds,
    post: () => [
      new InverseChannel(engine, f, g),
      new InverseChannel(engine, g, f),
      ...(call.hasAnnotation('value_propagation')
        ? []
        : [new AllDifferent(engine, f.variables, inverseRefuter(f, g))]),
    ],
    negate: () => ({
      formula: `not inverse($${atF[0]}, $${atG[0]})`,
      propagators: [new NeverCompleted(engine, completion)],
    }),
    entailment: () => new GroundCheck(engine, completion, true),
    disentailment: () => new NoPairing(engine, f, g),
    picture: () => ({ kind: 'inverse', f, g }),
  };
}

export const inverseDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_inverse_from',
    name: 'inverse',
    parameters: { f: 'var int[]', g: 'var int[]', f_first: 'int', g_first: 'int' },
    arity: 2,
    help: {
      meaning: '`f[i] = j` just where `g[j] = i`: each array undoes the other.',
      scheme: {
        negation: 'that some variable is not pointed back to',
        strong: [
          'both arrays are fixed and undo each other',
          'no matching pairs off the two arrays',
        ],
      },
    },
    audit: { length: [1, 3], draws: { f: [1, 3], g: [1, 3], f_first: () => 1, g_first: () => 1 } },
    create: (engine, call) => inverse(engine, call, [0, 2], [1, 3]),
  },
  // Our library never writes it, but a FlatZinc file may hold it.
  {
    predicate: 'reify_inverse',
    name: 'inverse',
    parameters: { f: 'var int[]', f_first: 'int', g: 'var int[]', g_first: 'int' },
    create: (engine, call) => inverse(engine, call, [0, 1], [2, 3]),
  },
];
