import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Propagator } from '../../engine/propagator.ts';
import type { Explanation } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { Contradiction } from '../builtins/builtin.ts';
import type { Global } from '../definition.ts';

/** A comparison of two lists that their lengths already settle, as `truth`. */
export function unequalLengths(
  engine: Engine,
  x: readonly Var[],
  y: readonly Var[],
  truth: boolean,
): Global {
  const explanation: Explanation = {
    kind: 'unequal-lengths',
    leftLength: x.length,
    rightLength: y.length,
  };
  const check = (sought: boolean): Check => ({
    run: () => sought === truth,
    explain: () => explanation,
  });
  const impose = (wanted: boolean): Propagator[] =>
    wanted === truth ? [] : [new Contradiction(engine)];
  return {
    scope: [...x, ...y],
    holds: () => truth,
    post: () => impose(true),
    negate: () => ({ formula: String(!truth), propagators: impose(false) }),
    entailment: () => check(true),
    disentailment: () => check(false),
  };
}
