import type { Refuter } from '../../algorithms/deletion-filter.ts';
import { HallComponents } from '../../algorithms/hall-components.ts';
import { Matching } from '../../algorithms/matching.ts';
import { ABSENT } from '../../algorithms/value-map.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { FixedValues } from './fixed-values.ts';
import { explainHallSet, matchingRefuter } from './reasons.ts';

/**
 * All the values differ: domain consistent, by matching and components (Régin, 1994).
 *
 * A Hall set is k variables with k values between them, which no other variable may then take.
 * Only domains of at most k values can be in one, so counting sizes usually settles the matter.
 */
export class AllDifferent extends Propagator implements Reason {
  private readonly matching: Matching;
  private readonly components: HallComponents;
  /** How many open variables have each domain size. */
  private readonly sizeCounts: Int32Array;
  /** The open positions, those that could be in a Hall set first. */
  private readonly members: Int32Array;

  /**
   * @param refuter That of the whole constraint, if this is only a part of it.
   * @param fixedValues Post it too, and the cheap prunings come before the costly ones.
   */
  constructor(
    engine: Engine,
    variables: readonly Var[],
    private readonly refuter: Refuter = matchingRefuter(engine, variables),
    private readonly fixedValues: FixedValues = new FixedValues(engine, variables, refuter),
  ) {
    super(engine, variables, SUPERLINEAR_TIME, true);
    this.matching = new Matching(engine, variables);
    this.components = new HallComponents(engine, variables, this.matching, (position, owner) =>
      this.prune(position, owner),
    );
    this.sizeCounts = new Int32Array(variables.length + 1);
    this.members = new Int32Array(variables.length);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, matching, members } = this;
    if (!this.fixedValues.propagate()) return false;
    const open = this.fixedValues.openCount;
    if (open <= 1) return this.retire();
    const largest = this.largestPossibleHallSet(open);
    if (largest === 0) return true;

    const small = this.gatherSmallFirst(open, largest);
    const unmatched = matching.cover(members, small);
    if (unmatched !== ABSENT) return engine.fail(this, unmatched);
    return this.components.pruneAcross(members, small, open);
  }

  /** What alternating paths reach from a position is the least Hall set that holds it. */
  explain(why: Premises, position: number): Explanation {
    const { matching } = this;
    const kind = matching.isMatched(position) ? 'hall-set' : 'too-few-values';
    return explainHallSet(why, this.refuter, kind, matching.hallSet(position));
  }

  /** The greatest k below `open` for which k domains have at most k values; else 0. */
  private largestPossibleHallSet(open: number): number {
    const { engine, scope, sizeCounts } = this;
    const { positions } = this.fixedValues;
    for (let i = 0; i < open; i++) {
      const size = engine.size(scope[positions[i]]);
      if (size < open) sizeCounts[size]++;
    }
    let largest = 0;
    for (let k = 2, within = 0; k < open; k++) {
      within += sizeCounts[k];
      sizeCounts[k] = 0;
      if (within >= k) largest = k;
    }
    return largest;
  }

  private gatherSmallFirst(open: number, largest: number): number {
    const { engine, scope, members } = this;
    const { positions } = this.fixedValues;
    let small = 0;
    for (let i = 0, back = open; i < open; i++) {
      const position = positions[i];
      members[engine.size(scope[position]) <= largest ? small++ : --back] = position;
    }
    return small;
  }

  private prune(position: number, owner: number): boolean {
    return this.engine.remove(this.scope[position], this.matching.valueAt(owner), this, owner);
  }
}
