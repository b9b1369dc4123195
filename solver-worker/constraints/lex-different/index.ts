import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { Control } from '../builtins/control.ts';
import { Equal } from '../builtins/linear/equal.ts';
import type { Global, GlobalDefinition, Scheme } from '../definition.ts';
import { DisjointPosition, NoPositionDiffers } from './checks.ts';
import { LexDifferent } from './propagator.ts';
import { unequalLengths } from './unequal-lengths.ts';

const SCHEME: Scheme = {
  negation: 'that the two lists are equal',
  strong: ['at some position the domains share no value', 'no position can differ'],
};

/** The two lists are not equal. The paper only posts it, so every strategy shares its checks. */
function lexDifferent(engine: Engine, x: readonly Var[], y: readonly Var[]): Global {
  if (x.length !== y.length) return unequalLengths(engine, x, y, true);
  return {
    scope: [...x, ...y],
    holds: (valueOf) => x.some((_, i) => valueOf(x[i]) !== valueOf(y[i])),
    post: () => [new LexDifferent(engine, x, y)],
    negate: () => ({
      formula: '$0 = $1',
      propagators: x.map((_, i) => new Equal(engine, x[i], 0, y[i], Control.always(engine))),
    }),
    entailment: () => new DisjointPosition(engine, x, y),
    disentailment: () => new NoPositionDiffers(engine, x, y),
  };
}

export const lexDifferentDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_lex_different',
    name: 'lex_different',
    parameters: { x: 'var int[]', y: 'var int[]' },
    help: { meaning: '`x` and `y` differ at some position.', scheme: SCHEME },
    audit: { length: [1, 3], draws: { x: [1, 3], y: [1, 3] } },
    create: (engine, call) => lexDifferent(engine, call.variables(0), call.variables(1)),
  },
];
