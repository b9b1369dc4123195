import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Global, GlobalDefinition } from '../definition.ts';
import { DisjointPosition, NoPositionDiffers } from './checks.ts';
import { EqualLists } from './equal-lists.ts';
import { LexDifferent } from './propagator.ts';
import { unequalLengths } from './unequal-lengths.ts';

/** The two lists are not equal. The paper only posts it, so every strategy shares its checks. */
export function lexDifferent(engine: Engine, x: readonly Var[], y: readonly Var[]): Global {
  if (x.length !== y.length) return unequalLengths(engine, x, y, true);
  return {
    scope: [...x, ...y],
    holds: (valueOf) => x.some((_, i) => valueOf(x[i]) !== valueOf(y[i])),
    post: () => [new LexDifferent(engine, x, y)],
    negate: () => ({ formula: '$0 = $1', propagators: [new EqualLists(engine, x, y)] }),
    entailment: () => new DisjointPosition(engine, x, y),
    disentailment: () => new NoPositionDiffers(engine, x, y),
  };
}

export const lexDifferentDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_lex_different',
    name: 'lex_different',
    create: (engine, call) => lexDifferent(engine, call.variables(0), call.variables(1)),
  },
];
