import type { Differences } from '../../../engine/differences.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { boundsOf } from '../../../engine/legacy.ts';
import {
  CONSTANT_TIME,
  LINEAR_TIME,
  ON_BOUNDS,
  ON_FIX,
  Propagator,
} from '../../../engine/propagator.ts';
import type { Evidence } from '../../../engine/legacy.ts';
import { type Control, HOLD, NOT_HOLD } from '../control.ts';
import { type LinearForm, premisesOf, reportLinear, tighteningEvent } from './form.ts';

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
    const { engine, form } = this;
    const demand = this.control.demand();
    const isEquation = form.comparison === '=';
    if (demand === HOLD) reportLinear(engine, form, 1, form.bound, differences);
    if (demand === (isEquation ? HOLD : NOT_HOLD)) {
      reportLinear(engine, form, -1, -form.bound - (isEquation ? 0 : 1), differences);
    }
  }

  /** The sum without `skipped` is at least (`direction` 1) or at most (-1) what it now is. */
  protected becauseOfSum(direction: number, skipped?: Var): Evidence {
    return this.control.given(premisesOf(this.form, direction, skipped));
  }

  protected becauseFixed(skipped?: Var): Evidence {
    return this.control.given(this.form.variables.filter((x) => x !== skipped).map(boundsOf));
  }

  /** @param direction The side of the sum that decides, or 0 for both. */
  protected conclude(holds: boolean, direction: number): boolean {
    this.engine.tracer?.because(
      direction === 0 ? this.becauseFixed() : this.becauseOfSum(direction),
    );
    return this.control.conclude(holds) && this.retire();
  }
}
