import type { Var } from '../../../engine/domains.ts';
import type { Range } from '../../../engine/ranges.ts';
import type { Past } from '../../../engine/reason.ts';
import { type Least, leastQuotient, Operation } from './operation.ts';
import { imageByCorners } from './reasons.ts';

/** z = x * y. */
export class Times extends Operation {
  propagate(): boolean {
    const { engine, x, y, z } = this;
    if (engine.isFixed(x) && engine.isFixed(y)) {
      const product = times(engine.min(x), engine.min(y));
      return this.narrow(z, product, product);
    }
    const a = times(engine.lower(x), engine.lower(y));
    const b = times(engine.lower(x), engine.upper(y));
    const c = times(engine.upper(x), engine.lower(y));
    const d = times(engine.upper(x), engine.upper(y));
    return (
      this.narrow(z, Math.min(a, b, c, d), Math.max(a, b, c, d)) &&
      this.narrowFactor(x, y) &&
      this.narrowFactor(y, x)
    );
  }

  image(x: Range, y: Range): Range {
    return imageByCorners(x, y, times);
  }

  /** Without negative numbers, each bound rests on one bound of each other operand. */
  override recall(past: Past, detail: number): void {
    const { x, y, z } = this;
    const { pruned, relation, value } = past;
    if (past.rootMin(x) < 0 || past.rootMin(y) < 0 || z === x || z === y || x === y)
      return super.recall(past, detail);
    const other = pruned === x ? y : x;
    if (pruned === z && relation === '>=') {
      past.atLeast(x, past.min(x));
      past.atLeast(y, Math.ceil(value / past.min(x)));
    } else if (pruned === z && (past.max(x) === 0 || past.max(y) === 0)) {
      past.atMost(past.max(x) === 0 ? x : y, 0);
    } else if (pruned === z) {
      past.atMost(x, past.max(x));
      past.atMost(y, Math.floor(value / past.max(x)));
    } else if (relation === '<=') {
      const least = Math.max(past.min(other), 1);
      past.atLeast(past.min(other) === 0 ? z : other, least);
      past.atMost(z, least * (value + 1) - 1);
    } else if (relation === '!=' || value === 1) {
      past.atLeast(z, 1);
    } else {
      past.atMost(other, past.max(other));
      past.atLeast(z, past.max(other) * (value - 1) + 1);
    }
  }

  private narrowFactor(factor: Var, other: Var): boolean {
    const { z } = this;
    if (this.leastMagnitude(z) === 0) {
      return (
        this.leastMagnitude(other) === 0 || this.narrowByDivisor(factor, z, other, leastFactor)
      );
    }
    return this.keepAway(factor, 1) && this.narrowByDivisor(factor, z, other, leastFactor);
  }
}

const leastFactor: Least = (product, low, high) => Math.ceil(leastQuotient(product, low, high));

/** A product in which 0 beats infinity. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}
