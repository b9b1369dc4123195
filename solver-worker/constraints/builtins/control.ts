import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Explanation, Past, Premises, Reason } from '../../engine/reason.ts';

/** What B asks of a relation: that it hold, that it not hold, nothing, or B is still open. */
export const HOLD = 0;
export const NOT_HOLD = 1;
export const NOTHING = 2;
export const OPEN = 3;
export type Demand = 0 | 1 | 2 | 3;

/**
 * Ties a builtin relation to its Boolean B, so that one propagator serves the relation and its
 * negation, each posted, reified or half reified. These are the four rules of the generic scheme,
 * inlined: a builtin's checks are too cheap to be worth watching or showing.
 */
export class Control implements Reason {
  constructor(
    private readonly engine: Engine,
    readonly b: Var,
    private readonly whenTrue: Demand,
    private readonly whenFalse: Demand,
  ) {}

  static always(engine: Engine): Control {
    return new Control(engine, engine.constant(1), HOLD, NOTHING);
  }

  static full(engine: Engine, b: Var): Control {
    return new Control(engine, b, HOLD, NOT_HOLD);
  }

  static half(engine: Engine, b: Var): Control {
    return new Control(engine, b, HOLD, NOTHING);
  }

  /** The same control over the opposite relation. */
  negated(): Control {
    return new Control(this.engine, this.b, opposite(this.whenTrue), opposite(this.whenFalse));
  }

  demand(): Demand {
    const { engine, b } = this;
    if (engine.min(b) === 1) return this.whenTrue;
    return engine.max(b) === 0 ? this.whenFalse : OPEN;
  }

  /** Whether the relation must hold outright. */
  isPosted(): boolean {
    return this.engine.isConstant(this.b) && this.demand() === HOLD;
  }

  /** `whenHeld` if B can demand the relation, with `whenNegated` if it can demand the negation. */
  events(whenHeld: number, whenNegated: number): number {
    return (this.mayDemand(HOLD) ? whenHeld : 0) | (this.mayDemand(NOT_HOLD) ? whenNegated : 0);
  }

  /** The relation is known to hold or not: B loses the value that would demand otherwise. */
  conclude(holds: boolean, reason: Reason, detail: number = 0): boolean {
    const refuted = holds ? NOT_HOLD : HOLD;
    if (this.whenTrue === refuted) return this.engine.setMax(this.b, 0, reason, detail);
    return this.whenFalse !== refuted || this.engine.setMin(this.b, 1, reason, detail);
  }

  /** Adds B once it is known. As a reason, it is for what B demands whatever the domains. */
  explain(why: Premises): Explanation {
    if (this.engine.isFixed(this.b)) why.bounds(this.b);
    return why.given();
  }

  recall(past: Past): void {
    past.bounds(this.b);
  }

  /** The scope of a propagator over `variables` under this control. */
  scope(variables: readonly Var[]): readonly Var[] {
    return this.engine.isConstant(this.b) ? variables : [...variables, this.b];
  }

  private mayDemand(demand: Demand): boolean {
    const now = this.demand();
    return now === OPEN ? this.whenTrue === demand || this.whenFalse === demand : now === demand;
  }
}

function opposite(demand: Demand): Demand {
  return demand === HOLD ? NOT_HOLD : demand === NOT_HOLD ? HOLD : demand;
}
