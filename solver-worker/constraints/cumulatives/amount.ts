import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Store } from '../../engine/store.ts';

/** A view of a variable: `sign * max(variable, floor) + offset`. */
export class Amount {
  constructor(
    readonly variable: Var,
    private readonly sign: 1 | -1,
    private readonly offset: number = 0,
    private readonly floor: number = -Infinity,
  ) {}

  of(value: number): number {
    return this.sign * Math.max(value, this.floor) + this.offset;
  }

  min(domains: Domains): number {
    return this.of(this.sign > 0 ? domains.min(this.variable) : domains.max(this.variable));
  }

  max(domains: Domains): number {
    return this.of(this.sign > 0 ? domains.max(this.variable) : domains.min(this.variable));
  }

  setMin(store: Store, bound: number): boolean {
    return bound <= this.min(store) || this.cut(store, bound, this.sign);
  }

  setMax(store: Store, bound: number): boolean {
    return bound >= this.max(store) || this.cut(store, bound, -this.sign);
  }

  /** Watches the end of the domain that gives the least amount (-1) or the greatest (1). */
  watchEnd(domains: Domains, end: 1 | -1, watches: Literals): void {
    const x = this.variable;
    if (end === this.sign) watches.canBeAtLeast(x, domains.max(x));
    else watches.canBeAtMost(x, domains.min(x));
  }

  private cut(store: Store, bound: number, direction: number): boolean {
    const value = this.sign * (bound - this.offset);
    return direction > 0 ? store.setMin(this.variable, value) : store.setMax(this.variable, value);
  }
}
