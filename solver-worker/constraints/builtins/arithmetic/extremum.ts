import { explainMinimally, type Refuter } from '../../../algorithms/deletion-filter.ts';
import type { Differences } from '../../../engine/differences.ts';
import type { DomainOf, Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { CONSTANT_TIME, LINEAR_TIME, ON_BOUNDS, Propagator } from '../../../engine/propagator.ts';
import { intersectRanges, type Range } from '../../../engine/ranges.ts';
import { type Explanation, NO_VARIABLE, type Past, type Premises } from '../../../engine/reason.ts';
import { MOST_RECITED, nearestToRefute } from '../premises.ts';

/** The steps that lower a variable, lower the result, and raise the one that can reach it. */
const BELOW_RESULT = -1;
const NONE_HIGHER = -2;
const ONLY_CONTENDER = -3;

/**
 * `result` is the greatest of the variables; bounds consistent. With `sign` -1 it is the least,
 * and every bound is read and written upside down.
 */
export class Extremum extends Propagator implements Refuter {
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
    const { variables, result } = this;
    const ceiling = this.high(result);
    let leader = variables[0];
    let highest = -Infinity;
    let runnerUp = -Infinity;
    let contender = leader;
    for (let i = 0; i < variables.length; i++) {
      const x = variables[i];
      if (this.high(x) > ceiling && !this.setHigh(x, ceiling, BELOW_RESULT)) return false;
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

    if (!this.setLow(result, this.low(leader), leader)) return false;
    if (!this.setHigh(result, highest, NONE_HIGHER)) return false;
    if (runnerUp >= this.low(result)) return true;
    // No other variable can reach the result.
    return this.setLow(contender, this.low(result), ONLY_CONTENDER);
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

  private setLow(x: Var, bound: number, detail: number): boolean {
    const { engine } = this;
    return this.sign > 0
      ? engine.setMin(x, bound, this, detail)
      : engine.setMax(x, 0 - bound, this, detail);
  }

  private setHigh(x: Var, bound: number, detail: number): boolean {
    const { engine } = this;
    return this.sign > 0
      ? engine.setMax(x, bound, this, detail)
      : engine.setMin(x, 0 - bound, this, detail);
  }

  /** @param detail One of the named steps, or the variable that raises the result. */
  explain(why: Premises, detail: number): Explanation {
    explainMinimally(why, this, (draft) => this.argue(draft, detail));
    return why.given();
  }

  recall(past: Past, detail: number): void {
    const { variables, result, sign } = this;
    let level = sign * past.value;
    if (detail >= 0) return recallBound(past, detail, sign, level);
    if (detail === BELOW_RESULT) return recallBound(past, result, -sign, -level);
    const spared = detail === ONLY_CONTENDER ? past.pruned : NO_VARIABLE;
    if (detail === ONLY_CONTENDER) {
      for (const x of variables)
        if (x !== spared) level = Math.max(level, 1 + (sign > 0 ? past.max(x) : -past.min(x)));
      recallBound(past, result, sign, level--);
    }
    for (const x of variables) if (x !== spared) recallBound(past, x, -sign, -level);
  }

  get cost(): number {
    return 200 * this.variables.length;
  }

  /** Whether the result shares no value with any variable, among those that none must exceed. */
  refutes(domainOf: DomainOf): boolean {
    const domains = this.variables.map(domainOf);
    const beyondAll: Range =
      this.sign > 0
        ? [domains.reduce((most, values) => Math.max(most, values[0][0]), -Infinity), Infinity]
        : [
            -Infinity,
            domains.reduce(
              (least, values) => Math.min(least, values[values.length - 1][1]),
              Infinity,
            ),
          ];
    const results = intersectRanges(domainOf(this.result), [beyondAll]);
    return domains.every((values) => intersectRanges(values, results).length === 0);
  }

  private argue(why: Premises, detail: number): void {
    const { variables, result } = this;
    const refuted = this.sign * nearestToRefute(why);
    if (detail === BELOW_RESULT) {
      this.explainBelow(why, [result], refuted);
    } else if (detail === NONE_HIGHER) {
      this.explainBelow(why, variables, refuted);
    } else if (detail === ONLY_CONTENDER) {
      const others = variables.filter((x) => x !== why.pruned);
      const highest = others.reduce((most, x) => Math.max(most, this.declaredHigh(x)), refuted);
      const level = Math.min(highest + 1, this.low(result));
      this.explainReaches(why, result, level);
      this.explainBelow(why, others, level);
    } else {
      this.explainReaches(why, detail, refuted + 1);
    }
  }

  private explainReaches(why: Premises, x: Var, level: number): void {
    if (this.sign > 0) why.atLeast(x, Math.max(level, this.engine.declaredMin(x)));
    else why.atMost(x, Math.min(0 - level, this.engine.declaredMax(x)));
  }

  private explainBelow(why: Premises, variables: readonly Var[], level: number): void {
    for (const x of variables) {
      if (this.declaredHigh(x) < level && variables.length > MOST_RECITED) continue;
      const high = Math.min(level - 1, this.declaredHigh(x));
      if (this.sign > 0) why.atMost(x, high);
      else why.atLeast(x, 0 - high);
    }
  }

  private declaredHigh(x: Var): number {
    return this.sign > 0 ? this.engine.declaredMax(x) : 0 - this.engine.declaredMin(x);
  }
}

/** `sign * x >= level`. */
function recallBound(past: Past, x: Var, sign: number, level: number): void {
  if (sign > 0) past.atLeast(x, level + 0);
  else past.atMost(x, 0 - level);
}
