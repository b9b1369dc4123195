import type { Differences } from '../../../engine/differences.ts';
import type { Engine } from '../../../engine/engine.ts';
import {
  CONSTANT_TIME,
  LINEAR_TIME,
  ON_BOUNDS,
  ON_FIX,
  Propagator,
} from '../../../engine/propagator.ts';
import { type Explanation, NO_VARIABLE, type Past, type Premises } from '../../../engine/reason.ts';
import { type Control, HOLD, NOT_HOLD } from '../control.ts';
import { type LinearForm, reportLinear, tighteningEvent } from './form.ts';
import { explainFixed, explainSum, recallSum } from './reasons.ts';

/** Why a term loses values: the sum would be too great (negated: too small), or equal its bound. */
export const WOULD_EXCEED = 2;
export const WOULD_EQUAL = 3;

/** What the propagators of a linear form share, whatever arithmetic they use. */
export abstract class LinearPropagator extends Propagator {
  constructor(
    engine: Engine,
    protected readonly form: LinearForm,
    protected readonly control: Control,
    idempotent: boolean,
  ) {
    const priority = form.variables.length <= 3 ? CONSTANT_TIME : LINEAR_TIME;
    super(engine, control.scope(form.variables), priority, idempotent);
  }

  attach(): void {
    const { coefficients, variables, comparison } = this.form;
    variables.forEach((x, i) => {
      const coefficient = coefficients[i];
      const events =
        comparison === '='
          ? this.control.events(ON_BOUNDS, ON_FIX)
          : this.control.events(tighteningEvent(coefficient, 1), tighteningEvent(coefficient, -1));
      this.engine.scheduler.subscribe(this.id, x, events);
    });
    this.wakeOn(ON_FIX, [this.control.b]);
  }

  override reportDifferences(differences: Differences): void {
    const { engine, form, control } = this;
    const demand = control.demand();
    const isEquation = form.comparison === '=';
    if (demand === HOLD) reportLinear(engine, form, 1, form.bound, control, differences);
    if (demand === (isEquation ? HOLD : NOT_HOLD)) {
      reportLinear(engine, form, -1, -form.bound - (isEquation ? 0 : 1), control, differences);
    }
  }

  /** @param direction Whether the sum is too great (1) or too small (-1), or 0 if it is fixed. */
  protected conclude(holds: boolean, direction: number): boolean {
    return this.control.conclude(holds, this, direction) && this.retire();
  }

  /** @param detail The direction of a conclusion, or one of the named prunings. */
  explain(why: Premises, detail: number): Explanation {
    const { form } = this;
    const pruned = Math.abs(detail) > 1 ? why.pruned : NO_VARIABLE;
    this.control.explain(why);
    if (detail === 0 || detail === WOULD_EQUAL) return explainFixed(why, form, pruned);
    return explainSum(why, form, Math.sign(detail), pruned);
  }

  /** As `explain`, for a form whose sums are exact. */
  protected recallNarrow(past: Past, detail: number): void {
    const { form } = this;
    const pruned = Math.abs(detail) > 1 ? past.pruned : NO_VARIABLE;
    this.control.recall(past);
    if (detail !== 0 && detail !== WOULD_EQUAL)
      return recallSum(past, form, Math.sign(detail), pruned);
    for (const x of form.variables) if (x !== pruned) past.bounds(x);
  }
}
