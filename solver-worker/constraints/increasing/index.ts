import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { NoClashCheck } from '../../reification/clashes.ts';
import { SomeClash } from '../../reification/some-clash.ts';
import { findRepeated, RepeatedVariable } from '../all-different/repeated-variable.ts';
import { Change } from '../change/propagator.ts';
import type { Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import { type Chain, isInOrder } from './chain.ts';
import { Descents } from './descents.ts';
import { GreedySweep, NeighboursOutOfOrder } from './disentailment.ts';
import { increasingPicture } from './picture.ts';
import { Increasing } from './propagator.ts';

const SCHEME: Scheme = {
  negation: 'that some neighbouring pair is out of order',
  strong: [
    'the bounds put every neighbouring pair in order',
    'a greedy sweep finds no ordered choice of values',
  ],
  paper: [
    'the bounds put every neighbouring pair in order',
    'the bounds put some neighbouring pair out of order',
  ],
};

interface Order {
  readonly strict: boolean;
  readonly decreasing: boolean;
}

/** The values of `x` are sorted. */
function increasing(
  engine: Engine,
  x: readonly Var[],
  { strict, decreasing }: Order,
  strength: Strength,
): Global {
  const chain: Chain = { variables: decreasing ? x.toReversed() : x, gap: strict ? 1 : 0 };
  const descents = new Descents(engine, chain, strength === 'strong');
  // Sweeps would find that x < x is false only after a turn for each of its values.
  const repeated = strict ? findRepeated(x) : undefined;
  const breach = `${decreasing ? '<' : '>'}${strict ? '=' : ''}` as const;
  return {
    scope: x,
    holds: (valueOf) => isInOrder(chain, valueOf),
    post: () => [
      repeated === undefined
        ? new Increasing(engine, chain)
        : new RepeatedVariable(engine, repeated),
    ],
    negate() {
      if (strength === 'strong') {
        const formula = `exists(i)($0[i] ${breach} $0[i + 1])`;
        return {
          formula,
          propagators: repeated === undefined ? [new SomeClash(engine, descents)] : [],
        };
      }
      const formula = `change(c, $0, "${breach}") /\\ c >= 1`;
      const count = engine.addAuxiliary(1, Math.max(1, x.length - 1), 'c');
      return { formula, propagators: [new Change(engine, count, x, breach)] };
    },
    entailment: () => new NoClashCheck(descents, { kind: 'all-in-order', chain: chain.variables }),
    disentailment() {
      if (strength === 'paper') return new NeighboursOutOfOrder(engine, chain);
      return repeated === undefined
        ? new GreedySweep(engine, chain)
        : new RepeatedVariable(engine, repeated);
    },
    picture: (domainOf) => increasingPicture(chain, decreasing, domainOf),
  };
}

function define(name: string, relation: string, order: Order): GlobalDefinition[] {
  return (['int', 'bool'] as const).map((type) => ({
    predicate: `fzn_${name}_${type}`,
    name,
    parameters: { x: `var ${type}[]` },
    help: { meaning: `Each of \`x\` is ${relation} the next.`, scheme: SCHEME },
    audit: type === 'int' ? { draws: { x: [1, 5] } } : undefined,
    create: (engine, call, strength) => increasing(engine, call.variables(0), order, strength),
  }));
}

export const increasingDefinitions: readonly GlobalDefinition[] = [
  ...define('increasing', 'at most', { strict: false, decreasing: false }),
  ...define('strictly_increasing', 'less than', { strict: true, decreasing: false }),
  ...define('decreasing', 'at least', { strict: false, decreasing: true }),
  ...define('strictly_decreasing', 'greater than', { strict: true, decreasing: true }),
];
