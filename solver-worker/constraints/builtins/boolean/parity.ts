import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { LINEAR_TIME, ON_FIX, Propagator } from '../../../engine/propagator.ts';
import type { Explanation, Past, Premises } from '../../../engine/reason.ts';
import { type Control, HOLD, NOTHING, OPEN } from '../control.ts';

/** An odd number of the variables are true. Domain consistent. */
export class Parity extends Propagator {
  constructor(
    engine: Engine,
    private readonly variables: readonly Var[],
    private readonly control: Control,
  ) {
    super(engine, control.scope(variables), LINEAR_TIME, true);
  }

  attach(): void {
    this.wakeOn(ON_FIX);
  }

  propagate(): boolean {
    const { engine, variables, control } = this;
    const demand = control.demand();
    if (demand === NOTHING) return this.retire();
    let open = -1;
    let parity = 0;
    for (let i = 0; i < variables.length; i++) {
      if (engine.isFixed(variables[i])) parity ^= engine.min(variables[i]);
      else if (open >= 0 || demand === OPEN) return true;
      else open = variables[i];
    }
    if (open < 0) return control.conclude(parity === 1, this) && this.retire();
    return engine.fix(open, demand === HOLD ? parity ^ 1 : parity, this) && this.retire();
  }

  explain(why: Premises): Explanation {
    this.control.explain(why);
    for (const x of this.variables) if (this.engine.isFixed(x)) why.bounds(x);
    return why.given();
  }

  recall(past: Past): void {
    for (const x of this.scope) past.bounds(x);
  }
}
