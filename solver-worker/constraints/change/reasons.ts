import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import { ScratchRefuter } from '../scratch.ts';
import { type CountSets, firstShared } from './count-sets.ts';
import { type Comparison, Layers } from './layers.ts';

/** The layers rest on every domain, and deletion finds the atoms that matter. */
export class ChangeReasons {
  private readonly refuter: Refuter;

  /** @param holds What the reasons prove of the constraint: that it must hold, or that it cannot. */
  constructor(
    domains: Domains,
    private readonly count: Var,
    private readonly list: readonly Var[],
    comparison: Comparison,
    holds: boolean,
  ) {
    this.refuter = new ScratchRefuter(domains, [count, ...list], (scratch, copyOf) => {
      const layers = new Layers(scratch, list.map(copyOf), comparison);
      const wanted = copyOf(count);
      return () => {
        layers.compute();
        const { counts, total } = layers;
        if (!holds) return firstShared(counts, total, scratch, wanted) < 0;
        return counts.min(total) >= scratch.max(wanted) && counts.max(total) <= scratch.min(wanted);
      };
    });
  }

  /** The list can have no other numbers of changes than the total. */
  possible(why: Premises, { counts, total }: Layers): Explanation {
    const { list } = this;
    return explainMinimally(why, this.refuter, (draft) => {
      for (const x of list) draft.domain(x);
      return { kind: 'changes-possible', list, count: null, ...spanOf(counts, total) };
    });
  }

  /** The total is one number, and the count is fixed to it. */
  met(why: Premises, { counts, total }: Layers): Explanation {
    const { list, count } = this;
    return explainMinimally(why, this.refuter, (draft) => {
      draft.bounds(count);
      for (const x of list) draft.domain(x);
      return { kind: 'changes-possible', list, count, ...spanOf(counts, total) };
    });
  }

  missed(why: Premises, { counts, total }: Layers): Explanation {
    const { list, count } = this;
    return explainMinimally(why, this.refuter, (draft) => {
      this.citeMiss(draft, counts, total);
      for (const x of list) draft.domain(x);
      return { kind: 'changes-missed', list, count, ...spanOf(counts, total) };
    });
  }

  /** With the values that go, the changes would be one of a set that the count misses. */
  missedWithValue(why: Premises, sets: CountSets, set: number): Explanation {
    const { list, count } = this;
    const { pruned } = why;
    return explainMinimally(why, this.refuter, (draft) => {
      this.citeMiss(draft, sets, set);
      for (const x of list) if (x !== pruned) draft.domain(x);
      return { kind: 'changes-with-value', pruned, count, ...spanOf(sets, set) };
    });
  }

  private citeMiss(why: Premises, sets: CountSets, set: number): void {
    const { count } = this;
    const { fewest, most } = spanOf(sets, set);
    if (why.domains.max(count) < fewest) return why.atMost(count, fewest - 1);
    if (why.domains.min(count) > most) return why.atLeast(count, most + 1);
    for (let changes = fewest; changes <= most; changes++)
      if (sets.has(set, changes)) why.lacks(count, changes);
  }
}

function spanOf(sets: CountSets, set: number): { fewest: number; most: number } {
  return { fewest: sets.min(set), most: sets.max(set) };
}
