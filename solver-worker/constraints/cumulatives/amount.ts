import type { DomainReader, Widening } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Reason } from '../../engine/reason.ts';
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

  min(domains: DomainReader): number {
    return this.of(this.sign > 0 ? domains.min(this.variable) : domains.max(this.variable));
  }

  max(domains: DomainReader): number {
    return this.of(this.sign > 0 ? domains.max(this.variable) : domains.min(this.variable));
  }

  setMin(store: Store, bound: number, reason: Reason, detail: number): boolean {
    return bound <= this.min(store) || this.cut(store, bound, this.sign, reason, detail);
  }

  setMax(store: Store, bound: number, reason: Reason, detail: number): boolean {
    return bound >= this.max(store) || this.cut(store, bound, -this.sign, reason, detail);
  }

  /** Watches the end of the domain that gives the least amount (-1) or the greatest (1). */
  watchEnd(domains: DomainReader, end: 1 | -1, watches: Literals): void {
    const x = this.variable;
    if (end === this.sign) watches.canBeAtLeast(x, domains.max(x));
    else watches.canBeAtMost(x, domains.min(x));
  }

  /** Keeps that end for a reason. */
  keepEnd(end: 1 | -1, widening: Widening): void {
    if (end === this.sign) widening.keepMax(this.variable);
    else widening.keepMin(this.variable);
  }

  private cut(
    store: Store,
    bound: number,
    direction: number,
    reason: Reason,
    detail: number,
  ): boolean {
    const value = this.sign * (bound - this.offset);
    return direction > 0
      ? store.setMin(this.variable, value, reason, detail)
      : store.setMax(this.variable, value, reason, detail);
  }
}
