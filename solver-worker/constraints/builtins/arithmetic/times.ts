import type { Var } from '../../../engine/domains.ts';
import type { Range } from '../../../engine/ranges.ts';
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
