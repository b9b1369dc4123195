import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { Literals } from '../../engine/literals.ts';
import { LINEAR_TIME, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';

const NONE = -1;

/** What a kind of `ListsDiffer` calls its failure and its pruning. */
export interface Likeness {
  alike(scope: readonly Var[]): Explanation;
  /** `last` may not take `value`, given the values of the `others`. */
  nearlyAlike(last: Var, value: number, others: readonly Var[]): Explanation;
}

/**
 * Two lists differ, in a sense where at most one value of any variable can make them alike. While
 * two variables are unfixed every value has a support, so it watches two and sleeps. The last one
 * then loses that one value, which is domain consistent.
 */
export abstract class ListsDiffer extends Propagator implements Reason {
  private readonly literals = new Literals();
  /** Where the last scan found an unfixed variable. */
  private resumeAt = 0;
  private last = NONE;
  private lastValue = 0;
  private readonly valueOfVariable = (x: Var): number =>
    x === this.last ? this.lastValue : this.engine.min(x);

  constructor(
    engine: Engine,
    variables: readonly Var[],
    private readonly likeness: Likeness,
  ) {
    super(engine, [...new Set(variables)], LINEAR_TIME, true);
  }

  protected abstract areAlike(valueOf: (x: Var) => number): boolean;

  /** The only value of the one unfixed variable that might make the lists alike. */
  protected abstract completion(last: Var): number;

  attach(): void {
    // Its watches wake it.
  }

  propagate(): boolean {
    const { engine } = this;
    const last = (this.last = this.findUnfixed(NONE));
    const another = last === NONE ? NONE : this.findUnfixed(last);
    if (another !== NONE) return this.watchUnfixed(last, another);
    if (last !== NONE) this.lastValue = this.completion(last);
    if (!this.areAlike(this.valueOfVariable)) return this.retire();
    if (last === NONE) return engine.fail(this);
    return engine.remove(last, this.lastValue, this) && this.retire();
  }

  explain(why: Premises): Explanation {
    const { likeness, last } = this;
    const fixed = this.scope.filter((x) => x !== last);
    for (const x of fixed) why.bounds(x);
    if (last === NONE) return likeness.alike(fixed);
    return likeness.nearlyAlike(last, this.lastValue, fixed);
  }

  /** Looks backwards, since search tends to fix the last variables last. */
  private findUnfixed(avoided: Var): Var {
    const { engine, scope } = this;
    for (let tried = 0, at = this.resumeAt; tried < scope.length; tried++) {
      at = at === 0 ? scope.length - 1 : at - 1;
      if (scope[at] === avoided || engine.isFixed(scope[at])) continue;
      this.resumeAt = (at + 1) % scope.length;
      return scope[at];
    }
    return NONE;
  }

  private watchUnfixed(x: Var, y: Var): true {
    const { literals } = this;
    literals.clear();
    literals.unfixed(x);
    literals.unfixed(y);
    return this.watch(literals);
  }
}
