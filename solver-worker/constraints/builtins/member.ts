import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { boundsOf, domainOf, maxOf, minOf } from '../../engine/legacy.ts';
import { CONSTANT_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import { type Range, subtractRanges } from '../../engine/ranges.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { type Control, HOLD, NOT_HOLD, OPEN } from './control.ts';
import { given, lacks } from './reasons.ts';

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
    if (!this.meets(this.inside)) return this.conclude(false, this.inside);
    return this.meets(this.outside) || this.conclude(true, this.outside);
  }

  private avoid(ranges: readonly Range[]): boolean {
    const { engine, x } = this;
    engine.tracer?.because(this.control.given([]));
    for (let i = 0; i < ranges.length; i++) {
      if (!engine.removeRange(x, ranges[i][0], ranges[i][1])) return false;
    }
    return this.retire();
  }

  private meets(ranges: readonly Range[]): boolean {
    for (let i = 0; i < ranges.length; i++) {
      if (this.engine.intersects(this.x, ranges[i][0], ranges[i][1])) return true;
    }
    return false;
  }

  private conclude(holds: boolean, missed: readonly Range[]): boolean {
    this.engine.tracer?.because(this.explainMiss(missed));
    return this.control.conclude(holds) && this.retire();
  }

  private explainMiss(missed: readonly Range[]): Evidence {
    const { engine, x } = this;
    const isBelow = ([, to]: Range): boolean => to < engine.min(x);
    const isAbove = ([from]: Range): boolean => from > engine.max(x);
    if (missed.every(isBelow)) return given(engine, [minOf(x)]);
    if (missed.every(isAbove)) return given(engine, [maxOf(x)]);
    if (missed.every((range) => isBelow(range) || isAbove(range))) {
      return given(engine, [boundsOf(x)]);
    }
    const isOneValue = missed.length === 1 && missed[0][0] === missed[0][1];
    return isOneValue ? lacks(x, missed[0][0]) : given(engine, [domainOf(x)]);
  }
}
