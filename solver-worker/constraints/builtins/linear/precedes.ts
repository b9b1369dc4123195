import type { Differences } from '../../../engine/differences.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { CONSTANT_TIME, ON_FIX, ON_MAX, ON_MIN, Propagator } from '../../../engine/propagator.ts';
import { type Explanation, NO_VARIABLE, type Past, type Premises } from '../../../engine/reason.ts';
import { type Control, HOLD, NOT_HOLD, OPEN } from '../control.ts';
import { explainSum } from './reasons.ts';

/** What is to be explained: a new bound, or what B is told. */
const PUSHED = 0;
const HOLDS = 1;
const FAILS = 2;

/** x + gap <= y. Domain consistent. */
export class Precedes extends Propagator {
  constructor(
    engine: Engine,
    private readonly x: Var,
    private readonly gap: number,
    private readonly y: Var,
    private readonly control: Control,
  ) {
    super(engine, control.scope([x, y]), CONSTANT_TIME, true);
  }

  attach(): void {
    const { control } = this;
    this.wakeOn(control.events(ON_MIN, ON_MAX), [this.x]);
    this.wakeOn(control.events(ON_MAX, ON_MIN), [this.y]);
    this.wakeOn(ON_FIX, [control.b]);
  }

  propagate(): boolean {
    const { engine, x, gap, y, control } = this;
    const demand = control.demand();
    if (demand === HOLD) return this.enforce(x, gap, y);
    if (demand === NOT_HOLD) return this.enforce(y, 1 - gap, x);
    if (demand !== OPEN) return this.retire();
    if (engine.max(x) + gap <= engine.min(y)) {
      return control.conclude(true, this, HOLDS) && this.retire();
    }
    if (engine.min(x) + gap <= engine.max(y)) return true;
    return control.conclude(false, this, FAILS) && this.retire();
  }

  override reportDifferences(differences: Differences): void {
    const demand = this.control.demand();
    if (demand === HOLD) differences.add(this.x, this.gap, this.y, this.control);
    if (demand === NOT_HOLD) differences.add(this.y, 1 - this.gap, this.x, this.control);
  }

  private enforce(early: Var, gap: number, late: Var): boolean {
    const { engine } = this;
    if (!engine.setMax(early, engine.max(late) - gap, this, PUSHED)) return false;
    if (!engine.setMin(late, engine.min(early) + gap, this, PUSHED)) return false;
    return engine.max(early) + gap > engine.min(late) || this.retire();
  }

  explain(why: Premises, step: number): Explanation {
    const { x, gap, y, control } = this;
    const form = {
      coefficients: [1, -1],
      variables: [x, y],
      comparison: '<=',
      bound: -gap,
    } as const;
    const pruned = step === PUSHED ? why.pruned : NO_VARIABLE;
    control.explain(why);
    const isTooGreat = step === PUSHED ? control.demand() === HOLD : step === FAILS;
    return explainSum(why, form, isTooGreat ? 1 : -1, pruned);
  }

  recall(past: Past, step: number): void {
    const { x, gap, y, control } = this;
    control.recall(past);
    if (step === HOLDS) return recallPrecedence(past, x, gap, y);
    if (step === FAILS) return recallPrecedence(past, y, 1 - gap, x);
    // The claim says which of the two comes first.
    const isX = past.pruned === x;
    if (past.relation === '>=') past.atLeast(isX ? y : x, past.value - (isX ? 1 - gap : gap));
    else past.atMost(isX ? y : x, past.value + (isX ? gap : 1 - gap));
  }
}

/** Why `early + gap <= late` whatever their values. The two bounds share the slack. */
function recallPrecedence(past: Past, early: Var, gap: number, late: Var): void {
  const max = past.max(early);
  const min = past.min(late) - gap;
  let meeting = Math.floor((max + min) / 2);
  if (past.rootMax(early) <= min) meeting = past.rootMax(early);
  else if (past.rootMin(late) - gap >= max) meeting = past.rootMin(late) - gap;
  past.atMost(early, meeting);
  past.atLeast(late, meeting + gap);
}
