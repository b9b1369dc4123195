import type { Refuter } from '../../algorithms/deletion-filter.ts';
import { KeyOrder } from '../../algorithms/key-order.ts';
import { RangeUnion } from '../../algorithms/range-union.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_BOUNDS, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { explainConfined } from './reasons.ts';

/** 1 raises lower bounds; -1 runs the same sweep on the mirror image, to lower the upper ones. */
type Direction = 1 | -1;

/**
 * All the values differ: bounds consistent.
 *
 * In order of upper bound, each variable takes the least free value that it can. Once a variable's
 * upper bound is taken, the run of taken values that ends there is full: a Hall interval.
 */
export class HallIntervals extends Propagator {
  private readonly upwardOrder: KeyOrder;
  private readonly downwardOrder: KeyOrder;
  private readonly taken = new RangeUnion();
  private readonly full = new RangeUnion();
  /** That of the sweep under way. */
  private direction: Direction = 1;
  private readonly filled: Reason = {
    explain: (why, rank) => this.explainInterval(why, 'hall-interval', rank),
  };
  private readonly crowded: Reason = {
    explain: (why, rank) => this.explainInterval(why, 'crowded-interval', rank),
  };

  constructor(
    engine: Engine,
    variables: readonly Var[],
    private readonly refuter: Refuter,
  ) {
    super(engine, variables, SUPERLINEAR_TIME);
    this.upwardOrder = new KeyOrder(variables.length);
    this.downwardOrder = new KeyOrder(variables.length);
  }

  attach(): void {
    this.wakeOn(ON_BOUNDS);
  }

  propagate(): boolean {
    return this.sweep(this.upwardOrder, 1) && this.sweep(this.downwardOrder, -1);
  }

  private sweep(byHigh: KeyOrder, direction: Direction): boolean {
    const { engine, scope, taken, full } = this;
    const order = byHigh.items;
    for (let i = 0; i < scope.length; i++) byHigh.keys[i] = this.high(scope[i], direction);
    byHigh.sort();
    this.direction = direction;
    taken.clear();
    full.clear();
    for (let i = 0; i < order.length; i++) {
      const x = scope[order[i]];
      const low = this.low(x, direction);
      const high = this.high(x, direction);
      const run = taken.indexOf(low);
      const value = run < 0 ? low : taken.endAt(run) + 1;
      if (value > high) return engine.fail(this.crowded, i);
      const hall = full.indexOf(low);
      if (hall >= 0) {
        const start = full.startAt(hall);
        const end = full.endAt(hall);
        const survived =
          direction === 1
            ? engine.removeRange(x, start, end, this.filled, i)
            : engine.removeRange(x, -end, -start, this.filled, i);
        if (!survived) return false;
      }
      taken.add(value, value);
      const last = taken.indexOf(high);
      if (last >= 0) full.add(taken.startAt(last), high);
    }
    return true;
  }

  private low(x: Var, direction: Direction): number {
    return direction === 1 ? this.engine.min(x) : 0 - this.engine.max(x);
  }

  private high(x: Var, direction: Direction): number {
    return direction === 1 ? this.engine.max(x) : 0 - this.engine.min(x);
  }

  /** The shortest interval that stops the variable of this rank in the sweep, and those within it. */
  private explainInterval(
    why: Premises,
    kind: 'hall-interval' | 'crowded-interval',
    rank: number,
  ): Explanation {
    const { scope, direction, full } = this;
    const order = (direction === 1 ? this.upwardOrder : this.downwardOrder).items;
    const low = (x: Var): number => this.low(x, direction);
    const stopped = scope[order[rank]];
    const surplus = kind === 'crowded-interval' ? 1 : 0;
    const end =
      surplus === 1 ? this.high(stopped, direction) : full.endAt(full.indexOf(low(stopped)));
    const candidates = Array.from(order.subarray(0, rank + surplus), (position) => scope[position])
      .filter((x) => this.high(x, direction) <= end)
      .sort((x, y) => low(y) - low(x));
    let start = low(stopped);
    while (low(candidates[end - start + surplus]) < start) start--;
    const members = candidates.slice(0, end - start + surplus + 1).sort((x, y) => x - y);
    const [from, to] = direction === 1 ? [start, end] : [0 - end, 0 - start];
    explainConfined(why, this.refuter, members, [[from, to]]);
    return { kind, members, from, to };
  }
}
