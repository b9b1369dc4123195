import { KeyOrder } from '../../algorithms/key-order.ts';
import { RangeUnion } from '../../algorithms/range-union.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { boundsOf } from '../../engine/legacy.ts';
import { ON_BOUNDS, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Evidence } from '../../engine/legacy.ts';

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

  constructor(engine: Engine, variables: readonly Var[]) {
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
    taken.clear();
    full.clear();
    for (let i = 0; i < order.length; i++) {
      const x = scope[order[i]];
      const low = this.low(x, direction);
      const high = this.high(x, direction);
      const run = taken.indexOf(low);
      const value = run < 0 ? low : taken.endAt(run) + 1;
      if (value > high) {
        engine.tracer?.because(
          this.explain('crowded-interval', order, i + 1, direction, taken, run),
        );
        return false;
      }
      const hall = full.indexOf(low);
      if (hall >= 0) {
        engine.tracer?.because(this.explain('hall-interval', order, i, direction, full, hall));
        const start = full.startAt(hall);
        const end = full.endAt(hall);
        const survived =
          direction === 1 ? engine.removeRange(x, start, end) : engine.removeRange(x, -end, -start);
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

  /** The variables among the first `count` that lie within one range, and that range's ends. */
  private explain(
    kind: string,
    order: Int32Array,
    count: number,
    direction: Direction,
    ranges: RangeUnion,
    index: number,
  ): Evidence {
    const start = ranges.startAt(index);
    const end = ranges.endAt(index);
    const variables = Array.from(order.subarray(0, count), (position) => this.scope[position])
      .filter((x) => this.low(x, direction) >= start && this.high(x, direction) <= end)
      .sort((x, y) => x - y);
    return {
      kind,
      variables,
      values: direction === 1 ? [start, end] : [0 - end, 0 - start],
      premises: variables.map(boundsOf),
    };
  }
}
