import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { CONSTANT_TIME, LINEAR_TIME, ON_FIX, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Past, Premises, Reason } from '../../engine/reason.ts';
import type { Cell } from '../../engine/trail.ts';

/** The value of a fixed variable leaves every other domain. */
export class FixedValues extends Propagator implements Reason {
  /** Positions in the scope. Those whose value has been dealt with are swapped past `openCount`. */
  readonly positions: Int32Array;
  private readonly openCell: Cell;

  constructor(
    engine: Engine,
    variables: readonly Var[],
    private readonly refuter: Refuter,
  ) {
    // A long scan is better made once, after the cheapest propagators have fixed what they can.
    super(engine, variables, variables.length > 16 ? LINEAR_TIME : CONSTANT_TIME, true);
    this.positions = Int32Array.from(variables.keys());
    this.openCell = engine.trail.allocate(1, variables.length);
  }

  get openCount(): number {
    return this.engine.trail.get(this.openCell);
  }

  attach(): void {
    this.wakeOn(ON_FIX);
  }

  propagate(): boolean {
    const { engine, scope, positions } = this;
    let open = this.openCount;
    for (let i = 0; i < open; i++) {
      const position = positions[i];
      const fixed = scope[position];
      if (!engine.isFixed(fixed)) continue;
      positions[i] = positions[--open];
      positions[open] = position;
      const value = engine.min(fixed);
      for (let j = 0; j < open; j++) {
        const x = scope[positions[j]];
        if (!engine.contains(x, value)) continue;
        if (!engine.remove(x, value, this, fixed)) return false;
        if (j < i && engine.isFixed(x)) i = j;
      }
      i--;
    }
    engine.trail.set(this.openCell, open);
    return true;
  }

  explain(why: Premises, taker: Var): Explanation {
    explainMinimally(why, this.refuter, (draft) => draft.bounds(taker));
    return { kind: 'value-taken', taker, value: this.engine.min(taker) };
  }

  recall(past: Past, taker: Var): void {
    past.bounds(taker);
  }
}
