import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { boundsOf, domainOf } from '../../../engine/legacy.ts';
import { LINEAR_TIME, ON_BOUNDS, ON_CHANGE, Propagator } from '../../../engine/propagator.ts';
import type { Cell } from '../../../engine/trail.ts';
import type { Evidence } from '../../../engine/legacy.ts';

/** `total` of the variables equal a constant. Domain consistent when `total` has no holes. */
export class Count extends Propagator {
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
    engine.tracer?.because(this.becauseOfTally('count-certain', certain));
    if (!engine.setMin(total, certain)) return false;
    if (engine.max(total) === certain) {
      for (let i = 0; i < undecided; i++) if (!engine.remove(variables[i], value)) return false;
      return this.retire();
    }
    engine.tracer?.because(this.becauseOfTally('count-possible', possible));
    if (!engine.setMax(total, possible)) return false;
    // A hole in the total can bring its maximum down to what is certain.
    if (engine.max(total) === certain && undecided > 0) return this.runAgain();
    if (engine.min(total) < possible) return true;
    for (let i = 0; i < undecided; i++) if (!engine.fix(variables[i], value)) return false;
    return this.retire();
  }

  private becauseOfTally(kind: 'count-certain' | 'count-possible', tally: number): Evidence {
    const { engine, value, total } = this;
    const decided = Array.from(this.variables.subarray(engine.trail.get(this.undecided)));
    const read = decided.filter((x) => engine.contains(x, value) === (kind === 'count-certain'));
    const premises = [boundsOf(total), ...read.map(domainOf)];
    return { kind, variables: this.counted, values: [value, tally], premises };
  }
}
