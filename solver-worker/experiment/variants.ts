import { allDifferent } from '../constraints/all-different/index.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { GroundCheck } from '../reification/ground-check.ts';
import type { Reifiable } from '../reification/reifiable.ts';
import { reify } from '../reification/reification.ts';
import { DisjointBounds, SmallPrefix } from './printed-checks.ts';
import type { Variant } from './table.ts';

/** all_different with the checks of one column. Its negation is the paper's in all of them. */
export function measuredConstraint(engine: Engine, x: readonly Var[], variant: Variant): Reifiable {
  const c = allDifferent(engine, x, 'paper');
  const checksBounds = variant === 'full' || variant === 'watched';
  return {
    ...c,
    entailment: () =>
      checksBounds ? new DisjointBounds(engine, x) : new GroundCheck(engine, c, true),
    disentailment: () =>
      variant === 'minimal' ? new GroundCheck(engine, c, false) : new SmallPrefix(engine, x),
  };
}

/**
 * Posts all_different(x) and doubles it with B <-> all_different(x). This is done on the engine,
 * because the MiniZinc compiler would merge the two.
 */
export function postDoubled(engine: Engine, x: readonly Var[], variant: Variant): void {
  for (const propagator of allDifferent(engine, x, 'paper').post()) engine.post(propagator);
  if (variant === 'none') return;
  reify(engine, measuredConstraint(engine, x, variant), engine.addVariable([[0, 1]]), {
    mode: 'full',
    strategy: 'paper',
    watches: variant === 'watched',
  });
}
