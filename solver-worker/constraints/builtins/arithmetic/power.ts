import type { Range } from '../../../engine/ranges.ts';
import { Operation } from './operation.ts';

/** Far beyond every domain, and still finite. */
const HUGE = 2 ** 53;

/** z = x ^ y. A negative exponent means 1 div x ^ -y, which is undefined for x = 0. */
export class Power extends Operation {
  propagate(): boolean {
    const { engine, x, y, z } = this;
    const exponent = engine.min(y);
    if (engine.max(y) < 0 && !(this.keepAway(x, 1) && this.narrow(z, -1, 1))) {
      return false;
    }
    if (!engine.isFixed(y)) return this.narrowOpenExponent();
    if (exponent > 0) return exponent % 2 === 0 ? this.narrowEven() : this.narrowOdd();
    if (exponent < 0 && !engine.isFixed(x)) return true;
    const value = exponent === 0 ? 1 : Math.trunc(1 / power(engine.min(x), -exponent));
    return this.narrow(z, value, value);
  }

  image(x: Range, y: Range): Range | null {
    const [near, far] = x[0] < 0 ? [-x[1], -x[0]] : x;
    if (y[0] < 0 && far === 0) return null;
    const least = y[0] < 0 ? Number(far === 1) : power(near, y[0]);
    const greatest = y[0] < 0 ? Number(near === 1) : power(far, y[1]);
    if (x[0] < 0 && y[0] < y[1]) return [-greatest, greatest];
    return x[0] < 0 && y[0] % 2 !== 0 ? [-greatest, -least] : [least, greatest];
  }

  private narrowOdd(): boolean {
    const { engine, x, y, z } = this;
    const n = engine.min(y);
    return (
      this.narrow(z, power(engine.lower(x), n), power(engine.upper(x), n)) &&
      this.narrow(x, -floorRoot(-engine.lower(z), n), floorRoot(engine.upper(z), n))
    );
  }

  private narrowEven(): boolean {
    const { engine, x, y, z } = this;
    const n = engine.min(y);
    const least = power(this.leastMagnitude(x), n);
    if (!this.narrow(z, least, power(this.greatestMagnitude(x), n))) return false;
    const greatest = floorRoot(engine.upper(z), n);
    const nearest = engine.min(z) === 0 ? 0 : floorRoot(engine.min(z) - 1, n) + 1;
    return this.narrow(x, -greatest, greatest) && this.keepAway(x, nearest);
  }

  private narrowOpenExponent(): boolean {
    const { engine, x, y, z } = this;
    const base = this.leastMagnitude(x);
    const greatest = power(Math.max(1, this.greatestMagnitude(x)), Math.max(0, engine.upper(y)));
    const least = engine.min(y) < 0 || base === 0 ? 0 : power(base, engine.min(y));
    if (!this.narrow(z, engine.min(x) < 0 ? -greatest : least, greatest)) return false;
    const limit = this.greatestMagnitude(z);
    if (base < 2 || limit === Infinity) return true;
    let exponent = 0;
    while (power(base, exponent) <= limit) exponent++;
    return this.narrow(y, -Infinity, exponent - 1);
  }
}

/** Exact up to `HUGE`, where it stops. Infinite only if an operand is. */
function power(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  const magnitude = Math.abs(base);
  const sign = base < 0 && exponent % 2 === 1 ? -1 : 1;
  if (magnitude <= 1 || magnitude === Infinity) return sign * magnitude;
  if (exponent === Infinity) return Infinity;
  let result = 1;
  for (let i = 0; i < exponent && result < HUGE; i++) result *= magnitude;
  return sign * result;
}

/** The greatest integer whose nth power is at most `value`. A negative value needs an odd n. */
function floorRoot(value: number, n: number): number {
  if (!Number.isFinite(value)) return value;
  let root = Math.sign(value) * Math.round(Math.abs(value) ** (1 / n));
  while (power(root, n) > value) root--;
  return root;
}
