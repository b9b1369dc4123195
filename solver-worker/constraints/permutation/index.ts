import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { normalizeRanges, rangesSize, valuesOf } from '../../engine/ranges.ts';
import { GroundCheck } from '../../reification/ground-check.ts';
import type { Negation } from '../../reification/reifiable.ts';
import type { Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import { countOccurrences } from '../global-cardinality/propagator.ts';
import { LexDifferent } from '../lex-different/propagator.ts';
import { unequalLengths } from '../lex-different/unequal-lengths.ts';
import { NoPairing } from './disentailment.ts';
import { Multisets } from './multisets.ts';
import { NotPermutation } from './negation.ts';
import { permutationPicture } from './picture.ts';
import { Permutation } from './propagator.ts';

const SCHEME: Scheme = {
  negation: 'that some value occurs more often on one side',
  strong: ['both sides are fixed and hold the same values', 'no matching pairs the two sides'],
};

/** The paper's negation makes two variables for each value. Beyond this many, the direct one serves. */
const MOST_COUNTED_VALUES = 1000;

function negate(engine: Engine, lists: Multisets, strength: Strength): Negation {
  const { x, y } = lists;
  const union = normalizeRanges([...x, ...y].flatMap((variable) => engine.ranges(variable)));
  if (strength === 'strong' || rangesSize(union) > MOST_COUNTED_VALUES) {
    return {
      formula: 'exists(v)(count($0, v) != count($1, v))',
      propagators: [new NotPermutation(engine, lists.reduced())],
    };
  }
  const [v, countingX] = countOccurrences(engine, x, valuesOf(union), 'v');
  const [w, countingY] = countOccurrences(engine, y, valuesOf(union), 'w');
  return {
    formula:
      'global_cardinality($0, values, v) /\\ global_cardinality($1, values, w) /\\ lex_different(v, w)',
    propagators: [countingX, countingY, new LexDifferent(engine, v, w)],
  };
}

/** The two lists are equal as multisets. */
function permutation(
  engine: Engine,
  x: readonly Var[],
  y: readonly Var[],
  strength: Strength,
): Global {
  const picture: Global['picture'] = (domainOf) => permutationPicture(x, y, domainOf);
  if (x.length !== y.length) return { ...unequalLengths(engine, x, y, false), picture };
  const lists = strength === 'strong' ? new Multisets(x, y).reduced() : new Multisets(x, y);
  const holds: Global['holds'] = (valueOf) => lists.areEqual(valueOf);
  return {
    scope: [...x, ...y],
    holds,
    post: () => [new Permutation(engine, lists.x, lists.y)],
    negate: () => negate(engine, lists, strength),
    // Changing any one variable changes its multiset, so nothing is entailed before all are fixed.
    entailment: () => new GroundCheck(engine, { scope: [...lists.x, ...lists.y], holds }, true),
    disentailment: () => new NoPairing(engine, lists.x, lists.y),
    picture,
  };
}

export const permutationDefinitions: readonly GlobalDefinition[] = ['permutation', 'same'].map(
  (name) => ({
    predicate: `fzn_${name}`,
    name,
    parameters: { x: 'var int[]', y: 'var int[]' },
    help: {
      meaning:
        name === 'same'
          ? 'Another name for `permutation`.'
          : '`y` holds the values of `x` in some order.',
      scheme: SCHEME,
    },
    audit: name === 'same' ? undefined : { length: [1, 3], draws: { x: [1, 3], y: [1, 3] } },
    create: (engine, call, strength) =>
      permutation(engine, call.variables(0), call.variables(1), strength),
  }),
);
