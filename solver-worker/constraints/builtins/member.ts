import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { CONSTANT_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import { type Range, rangesContain, rangesSize, subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Past, Premises } from '../../engine/reason.ts';
import { type Control, HOLD, NOT_HOLD, OPEN } from './control.ts';
import { lacksAll, reciteAgainst } from './premises.ts';

/** The detail of what x loses, as opposed to a conclusion about B. */
const DEMANDED = 1;

/** x is in a constant set. Domain consistent. */
export class Member extends Propagator {
  private readonly outside: readonly Range[];

  constructor(
    protected override readonly engine: Engine,
    private readonly x: Var,
    private readonly inside: readonly Range[],
    private readonly control: Control,
  ) {
    super(engine, control.scope([x]), CONSTANT_TIME, true);
    this.outside = subtractRanges([[-Infinity, Infinity]], inside);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const demand = this.control.demand();
    if (demand === HOLD) return this.avoid(this.outside);
    if (demand === NOT_HOLD) return this.avoid(this.inside);
    if (demand !== OPEN) return this.retire();
    if (!this.meets(this.inside)) return this.conclude(false);
    return this.meets(this.outside) || this.conclude(true);
  }

  private avoid(ranges: readonly Range[]): boolean {
    const { engine, x } = this;
    for (let i = 0; i < ranges.length; i++) {
      if (!engine.removeRange(x, ranges[i][0], ranges[i][1], this, DEMANDED)) return false;
    }
    return this.retire();
  }

  private meets(ranges: readonly Range[]): boolean {
    for (let i = 0; i < ranges.length; i++) {
      if (this.engine.intersects(this.x, ranges[i][0], ranges[i][1])) return true;
    }
    return false;
  }

  private conclude(holds: boolean): boolean {
    return this.control.conclude(holds, this) && this.retire();
  }

  explain(why: Premises, detail: number): Explanation {
    const { engine, x, control } = this;
    if (detail === DEMANDED) {
      why.rulesOut(control.demand() === HOLD ? this.outside : this.inside);
      return control.explain(why);
    }
    const missed = this.meets(this.inside) ? this.outside : this.inside;
    lacksAll(why, x, missed);
    reciteAgainst(why, x, missed);
    const value = rangesSize(missed) === 1 ? missed[0][0] : Infinity;
    const isHole = engine.min(x) < value && value < engine.max(x);
    return isHole ? { kind: 'lacks', variable: x, value } : why.given();
  }

  recall(past: Past, detail: number): void {
    const { x, inside } = this;
    if (detail === DEMANDED) return this.control.recall(past);
    for (const [from, to] of rangesContain(inside, past.min(x)) ? this.outside : inside)
      past.lacks(x, from, to);
  }
}
