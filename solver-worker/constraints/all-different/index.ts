import type { Refuter } from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Propagator } from '../../engine/propagator.ts';
import type { Call } from '../call.ts';
import { NoClashCheck } from '../../reification/clashes.ts';
import { SomeClash } from '../../reification/some-clash.ts';
import type { Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import { AtMostNValue } from '../nvalue/at-most-nvalue.ts';
import { EqualPairOrSmallUnion, NoMatching } from './disentailment.ts';
import { EqualPairs } from './equal-pairs.ts';
import { FixedValues } from './fixed-values.ts';
import { HallIntervals } from './hall-intervals.ts';
import { allDifferentPicture } from './picture.ts';
import { AllDifferent } from './propagator.ts';
import { matchingRefuter } from './reasons.ts';
import { findRepeated, RepeatedVariable } from './repeated-variable.ts';

const SCHEME: Scheme = {
  negation: 'that some two of the variables are equal',
  strong: ['no two domains share a value', 'no matching gives each variable a value of its own'],
  paper: [
    'no two domains overlap',
    'two variables are fixed to one value, or there are fewer values than variables',
  ],
};

export type Consistency = 'value' | 'bounds' | 'domain';

function consistencyOf(call: Call): Consistency {
  if (call.hasAnnotation('value_propagation')) return 'value';
  const bounds = call.hasAnnotation('bounds') || call.hasAnnotation('bounds_propagation');
  return bounds ? 'bounds' : 'domain';
}

/** @param refuter That of the whole constraint, if this is only a part of it. */
export function allDifferentPropagators(
  engine: Engine,
  x: readonly Var[],
  consistency: Consistency,
  refuter: Refuter = matchingRefuter(engine, x),
): Propagator[] {
  const repeated = findRepeated(x);
  if (repeated !== undefined) return [new RepeatedVariable(engine, repeated)];
  const fixedValues = new FixedValues(engine, x, refuter);
  if (consistency === 'value') return [fixedValues];
  if (consistency === 'bounds') return [fixedValues, new HallIntervals(engine, x, refuter)];
  return [fixedValues, new AllDifferent(engine, x, refuter, fixedValues)];
}

/** No two of `x` are equal. */
export function allDifferent(
  engine: Engine,
  x: readonly Var[],
  strength: Strength,
  consistency: Consistency = 'domain',
): Global {
  const pairs = new EqualPairs(engine, x);
  return {
    scope: x,
    holds: (valueOf) => new Set(x.map(valueOf)).size === x.length,
    post: () => allDifferentPropagators(engine, x, consistency),
    negate: () => ({
      formula: `atmost_nvalue(${x.length - 1}, $0)`,
      propagators: [
        strength === 'paper'
          ? new AtMostNValue(engine, engine.constant(x.length - 1), x)
          : new SomeClash(engine, pairs),
      ],
    }),
    entailment: () => new NoClashCheck(pairs, { kind: 'disjoint-domains', scope: x }),
    disentailment: () => {
      if (strength === 'paper') return new EqualPairOrSmallUnion(engine, x);
      const repeated = findRepeated(x);
      return repeated === undefined
        ? new NoMatching(engine, x)
        : new RepeatedVariable(engine, repeated);
    },
    picture: (domainOf) => allDifferentPicture(x, domainOf),
  };
}

export const allDifferentDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_all_different_int',
    name: 'all_different',
    parameters: { x: 'var int[]' },
    help: { meaning: 'No two of `x` take the same value.', scheme: SCHEME },
    audit: { draws: { x: [1, 4] } },
    create: (engine, call, strength) =>
      allDifferent(engine, call.variables(0), strength, consistencyOf(call)),
  },
];
