import { type Least, leastQuotient, Operation } from './operation.ts';

/** z = x div y, rounded towards 0. */
export class Divide extends Operation {
  propagate(): boolean {
    const { engine, x, y, z } = this;
    engine.tracer?.because({ kind: 'divisor', variables: [y], values: [], premises: [] });
    return (
      engine.remove(y, 0) &&
      this.narrowByDivisor(z, x, y, leastRounded) &&
      this.narrowByDivisor(x, z, y, leastDividend) &&
      this.narrowDivisor()
    );
  }

  /** |z| * |y| <= |x| < (|z| + 1) * |y| */
  private narrowDivisor(): boolean {
    const { x, y, z } = this;
    const least = Math.floor(this.leastMagnitude(x) / (this.greatestMagnitude(z) + 1)) + 1;
    if (!this.keepAway(y, least, x, z)) return false;
    if (this.leastMagnitude(z) === 0) return true;
    const greatest = Math.floor(this.greatestMagnitude(x) / this.leastMagnitude(z));
    return this.narrow(y, -greatest, greatest, x, z);
  }
}

const leastRounded: Least = (dividend, low, high) => Math.trunc(leastQuotient(dividend, low, high));

const leastDividend: Least = (quotient, low, high) =>
  quotient > 0 ? quotient * low : (quotient - 1) * high + 1;
