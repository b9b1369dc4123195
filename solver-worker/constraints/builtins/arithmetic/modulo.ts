import type { Range } from '../../../engine/ranges.ts';
import { FROM_OWN_BOUND, NONZERO_DIVISOR, Operation } from './operation.ts';

/** z = x mod y, with the sign of x. */
export class Modulo extends Operation {
  propagate(): boolean {
    const { engine, x, y, z } = this;
    if (!engine.remove(y, 0, NONZERO_DIVISOR) || !this.narrowRemainder()) return false;
    const min = engine.min(z) > 0 ? engine.min(z) : -Infinity;
    const max = engine.max(z) < 0 ? engine.max(z) : Infinity;
    if (!this.narrow(x, min, max)) return false;
    if (!this.keepAway(y, this.leastMagnitude(z) + 1)) return false;
    return !engine.isFixed(y) || this.narrowDividend(Math.abs(engine.min(y)));
  }

  image([low, high]: Range, y: Range): Range | null {
    if (y[0] === 0) return null;
    const modulus = Math.max(-y[0], y[1]);
    if (Math.max(-low, high) < Math.max(y[0], -y[1])) return [low, high];
    if (y[0] === y[1] && Math.trunc(low / modulus) === Math.trunc(high / modulus)) {
      return [low % modulus, high % modulus];
    }
    return low < 0 ? [Math.max(low, 1 - modulus), 0] : [0, Math.min(high, modulus - 1)];
  }

  private narrowRemainder(): boolean {
    const { engine, x, y, z } = this;
    const low = engine.lower(x);
    const high = engine.upper(x);
    const modulus = this.greatestMagnitude(y);
    if (engine.isFixed(y) && Math.trunc(low / modulus) === Math.trunc(high / modulus)) {
      return this.narrow(z, low % modulus, high % modulus);
    }
    const min = Math.min(0, Math.max(low, 1 - modulus));
    return this.narrow(z, min, Math.max(0, Math.min(high, modulus - 1)));
  }

  /** Moves each bound of x to the next value whose remainder is within the bounds of z. */
  private narrowDividend(modulus: number): boolean {
    const { engine, x, z } = this;
    const min = nextFitting(engine.lower(x), modulus, engine.min(z), engine.max(z));
    const max = 0 - nextFitting(0 - engine.upper(x), modulus, -engine.max(z), -engine.min(z));
    return (
      engine.setMin(x, min, this, FROM_OWN_BOUND) && engine.setMax(x, max, this, FROM_OWN_BOUND)
    );
  }
}

/** No value from `start` to just before the result has its remainder in `low..high`. */
function nextFitting(start: number, modulus: number, low: number, high: number): number {
  if (start === -Infinity) return start;
  const remainder = start % modulus;
  if (remainder < low) return start + (start < 0 ? Math.min(low, 0) : low) - remainder;
  if (remainder <= high) return start;
  // The remainders start again after the next multiple of the modulus.
  return start < 0 ? start - remainder + 1 : start - remainder + modulus;
}
