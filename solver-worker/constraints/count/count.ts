import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_BOUNDS, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import { intersectRanges, rangesContain, rangesSize } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';

/** `total` of the variables equal a constant. Domain consistent when `total` has no holes. */
export class Count extends Propagator implements Reason {
  /** Those known to be or not to be the value are swapped past the first cell's count. */
  private readonly variables: Int32Array;
  private readonly undecided: Cell;
  private readonly certain: Cell;

  constructor(
    engine: Engine,
    private readonly counted: readonly Var[],
    private readonly value: number,
    private readonly total: Var,
  ) {
    super(engine, [...counted, total], LINEAR_TIME, true);
    this.variables = Int32Array.from(counted);
    this.undecided = engine.trail.allocate(1, counted.length);
    this.certain = engine.trail.allocate(1, 0);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE, this.counted);
    this.wakeOn(ON_BOUNDS, [this.total]);
  }

  propagate(): boolean {
    const { engine, variables, value, total } = this;
    let undecided = engine.trail.get(this.undecided);
    let certain = engine.trail.get(this.certain);
    for (let i = undecided - 1; i >= 0; i--) {
      const x = variables[i];
      if (engine.contains(x, value)) {
        if (!engine.isFixed(x)) continue;
        certain++;
      }
      variables[i] = variables[--undecided];
      variables[undecided] = x;
    }
    engine.trail.set(this.undecided, undecided);
    engine.trail.set(this.certain, certain);

    const possible = certain + undecided;
    if (!engine.setMin(total, certain, this)) return false;
    if (engine.max(total) === certain) {
      for (let i = 0; i < undecided; i++)
        if (!engine.remove(variables[i], value, this)) return false;
      return this.retire();
    }
    if (!engine.setMax(total, possible, this)) return false;
    // A hole in the total can bring its maximum down to what is certain.
    if (engine.max(total) === certain && undecided > 0) return this.runAgain();
    if (engine.min(total) < possible) return true;
    for (let i = 0; i < undecided; i++) if (!engine.fix(variables[i], value, this)) return false;
    return this.retire();
  }

  /** Each of the four prunings asks for another relation. */
  explain(why: Premises): Explanation {
    const { engine, counted, value, total } = this;
    const relation = why.claim?.relation;
    const undecided = engine.trail.get(this.undecided);
    const certain = engine.trail.get(this.certain);
    const decided = this.variables.subarray(undecided);
    if (relation === '>=' || relation === '!=') {
      explainMinimally(why, this.refuter(), (draft) => {
        for (const x of decided) if (engine.contains(x, value)) draft.bounds(x);
        if (relation === '!=') draft.atMost(total, certain);
      });
      return { kind: 'count-certain', counted, value, tally: certain };
    }
    explainMinimally(why, this.refuter(), (draft) => {
      for (const x of decided) if (!engine.contains(x, value)) draft.lacks(x, value);
      if (relation === '=') draft.atLeast(total, certain + undecided);
    });
    return { kind: 'count-possible', counted, value, tally: certain + undecided };
  }

  private refuter(): Refuter {
    const { counted, value, total } = this;
    return {
      cost: 16 * counted.length,
      refutes(domainOf) {
        const possible = counted.map(domainOf).filter((domain) => rangesContain(domain, value));
        const certain = possible.filter((domain) => rangesSize(domain) === 1);
        return intersectRanges(domainOf(total), [[certain.length, possible.length]]).length === 0;
      },
    };
  }
}
