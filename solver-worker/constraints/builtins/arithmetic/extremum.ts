import type { Differences } from '../../../engine/differences.ts';
import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { maxOf, minOf } from '../../../engine/legacy.ts';
import { CONSTANT_TIME, LINEAR_TIME, ON_BOUNDS, Propagator } from '../../../engine/propagator.ts';
import type { Premise } from '../../../engine/legacy.ts';
import { given } from '../reasons.ts';

/**
 * `result` is the greatest of the variables; bounds consistent. With `sign` -1 it is the least,
 * and every bound is read and written upside down.
 */
export class Extremum extends Propagator {
  constructor(
    engine: Engine,
    private readonly variables: readonly Var[],
    private readonly result: Var,
    private readonly sign: 1 | -1,
  ) {
    super(engine, [...variables, result], variables.length <= 2 ? CONSTANT_TIME : LINEAR_TIME);
  }

  attach(): void {
    this.wakeOn(ON_BOUNDS);
  }

  propagate(): boolean {
    const { engine, variables, result } = this;
    const ceiling = this.high(result);
    let leader = variables[0];
    let highest = -Infinity;
    let runnerUp = -Infinity;
    let contender = leader;
    engine.tracer?.because(given(engine, [this.highOf(result)]));
    for (let i = 0; i < variables.length; i++) {
      const x = variables[i];
      if (this.high(x) > ceiling && !this.setHigh(x, ceiling)) return false;
      if (this.low(x) > this.low(leader)) leader = x;
      const high = this.high(x);
      if (high > highest) {
        runnerUp = highest;
        highest = high;
        contender = x;
      } else if (high > runnerUp) {
        runnerUp = high;
      }
    }

    engine.tracer?.because(given(engine, [this.lowOf(leader)]));
    if (!this.setLow(result, this.low(leader))) return false;
    engine.tracer?.because(given(engine, this.highsWithout(-1)));
    if (!this.setHigh(result, highest)) return false;
    if (runnerUp >= this.low(result)) return true;
    // No other variable can reach the result.
    engine.tracer?.because(given(engine, [this.lowOf(result), ...this.highsWithout(contender)]));
    return this.setLow(contender, this.low(result));
  }

  override reportDifferences(differences: Differences): void {
    for (const x of this.variables) {
      if (this.sign > 0) differences.add(x, 0, this.result);
      else differences.add(this.result, 0, x);
    }
  }

  private low(x: Var): number {
    return this.sign > 0 ? this.engine.min(x) : 0 - this.engine.max(x);
  }

  private high(x: Var): number {
    return this.sign > 0 ? this.engine.max(x) : 0 - this.engine.min(x);
  }

  private setLow(x: Var, bound: number): boolean {
    return this.sign > 0 ? this.engine.setMin(x, bound) : this.engine.setMax(x, 0 - bound);
  }

  private setHigh(x: Var, bound: number): boolean {
    return this.sign > 0 ? this.engine.setMax(x, bound) : this.engine.setMin(x, 0 - bound);
  }

  private lowOf(x: Var): Premise {
    return this.sign > 0 ? minOf(x) : maxOf(x);
  }

  private highOf(x: Var): Premise {
    return this.sign > 0 ? maxOf(x) : minOf(x);
  }

  private highsWithout(skipped: Var): Premise[] {
    return this.variables.filter((x) => x !== skipped).map((x) => this.highOf(x));
  }
}
