import type { Range } from '../../../engine/ranges.ts';
import { type Least, leastQuotient, NONZERO_DIVISOR, Operation } from './operation.ts';
import { imageByCorners } from './reasons.ts';

/** z = x div y, rounded towards 0. */
export class Divide extends Operation {
  propagate(): boolean {
    const { engine, x, y, z } = this;
    return (
      engine.remove(y, 0, NONZERO_DIVISOR) &&
      this.narrowByDivisor(z, x, y, leastRounded) &&
      this.narrowByDivisor(x, z, y, leastDividend) &&
      this.narrowDivisor()
    );
  }

  image(x: Range, y: Range): Range | null {
    return y[0] === 0 ? null : imageByCorners(x, y, (a, b) => Math.trunc(a / b));
  }

  /** |z| * |y| <= |x| < (|z| + 1) * |y| */
  private narrowDivisor(): boolean {
    const { x, y, z } = this;
    const least = Math.floor(this.leastMagnitude(x) / (this.greatestMagnitude(z) + 1)) + 1;
    if (!this.keepAway(y, least)) return false;
    if (this.leastMagnitude(z) === 0) return true;
    const greatest = Math.floor(this.greatestMagnitude(x) / this.leastMagnitude(z));
    return this.narrow(y, -greatest, greatest);
  }
}

const leastRounded: Least = (dividend, low, high) => Math.trunc(leastQuotient(dividend, low, high));

const leastDividend: Least = (quotient, low, high) =>
  quotient > 0 ? quotient * low : (quotient - 1) * high + 1;
