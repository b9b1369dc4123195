import type { Engine } from '../../engine/engine.ts';
import { NoClashCheck } from '../../reification/clashes.ts';
import { type Refutation, RefutationCheck } from '../../reification/refutation-check.ts';
import type { Reifiable } from '../../reification/reifiable.ts';
import { SomeClash } from '../../reification/some-clash.ts';
import { ResourceRefutation } from '../cumulative/refutations.ts';
import type { Resource } from '../cumulative/resource.ts';
import type { Strength } from '../definition.ts';
import { areApart, type Boxes, scopeOf } from './boxes.ts';
import { GreedyPacking } from './greedy-packing.ts';
import { LastPair } from './last-pair.ts';
import { Overlaps } from './overlaps.ts';
import { NoPlaceLeft, PairMustOverlap } from './refutations.ts';

/**
 * All but the posting of "no two boxes overlap", which diffn and disjunctive share.
 *
 * @param overlap The negation, as a formula.
 * @param relaxations Makes resources that no packing overloads.
 */
export function pairwiseApart(
  engine: Engine,
  boxes: Boxes,
  strength: Strength,
  overlap: string,
  relaxations: () => readonly Resource[],
): Omit<Reifiable, 'post'> {
  const scope = scopeOf(boxes);
  const isStrong = strength === 'strong';
  const isTask = boxes.noun === 'task';
  const overlaps = new Overlaps(engine, boxes, isStrong);
  const strongRefutations = (): Refutation[] => [
    new NoPlaceLeft(engine, boxes),
    ...relaxations().map((resource) => new ResourceRefutation(resource)),
  ];
  return {
    scope,
    holds: (valueOf) => areApart(boxes, valueOf),
    negate: () => ({
      formula: overlap,
      propagators: [isStrong ? new SomeClash(engine, overlaps) : new LastPair(engine, overlaps)],
    }),
    entailment: () =>
      new NoClashCheck(
        overlaps,
        isTask ? { kind: 'task-all-apart', scope } : { kind: 'box-all-apart', scope },
      ),
    disentailment: () =>
      new RefutationCheck(
        scope,
        [new PairMustOverlap(engine, boxes), ...(isStrong ? strongRefutations() : [])],
        new GreedyPacking(engine, boxes),
        isTask ? { kind: 'no-schedule-found' } : { kind: 'no-packing-found' },
      ),
  };
}
