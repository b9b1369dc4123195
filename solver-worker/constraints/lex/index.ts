import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Global, GlobalDefinition, Scheme } from '../definition.ts';
import { LexLess } from './lex-less.ts';
import { isInOrder, opposite, orderOf } from './order.ts';
import { OutOfOrder } from './out-of-order.ts';
import { type LexComparison, lexPicture } from './picture.ts';

const NAMES = {
  '<': 'lex_less',
  '<=': 'lex_lesseq',
  '>': 'lex_greater',
  '>=': 'lex_greatereq',
} as const;
const NEGATIONS = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;
const MEANINGS = {
  '<': '`x` comes before `y` in dictionary order.',
  '<=': '`x` equals `y` or comes before it in dictionary order.',
  '>': '`x` comes after `y` in dictionary order.',
  '>=': '`x` equals `y` or comes after it in dictionary order.',
} as const;

const SCHEME: Scheme = {
  negation: 'the opposite order',
  strong: ['even the worst case is in order', 'even the best case is out of order'],
};

/** The arrays compare so in dictionary order. */
function lex(
  engine: Engine,
  x: readonly Var[],
  y: readonly Var[],
  comparison: LexComparison,
): Global {
  const strict = !comparison.endsWith('=');
  const order = comparison.startsWith('<') ? orderOf(x, y, strict) : orderOf(y, x, strict);
  return {
    scope: [...x, ...y],
    holds: (valueOf) => isInOrder(order, valueOf),
    post: () => [new LexLess(engine, order)],
    negate: () => ({
      formula: `${NAMES[NEGATIONS[comparison]]}($0, $1)`,
      propagators: [new LexLess(engine, opposite(order))],
    }),
    entailment: () => new OutOfOrder(engine, opposite(order)),
    disentailment: () => new OutOfOrder(engine, order),
    picture: (domainOf) => lexPicture(x, y, comparison, domainOf),
  };
}

function define(comparison: LexComparison): GlobalDefinition[] {
  return (['int', 'bool'] as const).map((type) => ({
    predicate: `fzn_${NAMES[comparison]}_${type}`,
    name: NAMES[comparison],
    parameters: { x: `var ${type}[]`, y: `var ${type}[]` },
    help: { meaning: MEANINGS[comparison], scheme: SCHEME },
    audit: type === 'int' ? { length: [1, 3], draws: { x: [1, 3], y: [1, 3] } } : undefined,
    create: (engine, call) => lex(engine, call.variables(0), call.variables(1), comparison),
  }));
}

export const lexDefinitions: readonly GlobalDefinition[] = (
  ['<', '<=', '>', '>='] as const
).flatMap(define);
