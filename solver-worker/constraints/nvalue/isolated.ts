import { commonValue, NO_VALUE } from '../../algorithms/common-value.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';

/** The variables whose domain meets no other. Each is sure to take a value of its own. */
export class Isolated {
  count = 0;
  readonly isIsolated: Uint8Array;
  /** For any other position: one that it shares a value with, and that value. */
  readonly partners: Int32Array;
  readonly sharedValues: Int32Array;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
  ) {
    this.isIsolated = new Uint8Array(variables.length);
    this.partners = new Int32Array(variables.length);
    this.sharedValues = new Int32Array(variables.length).fill(NO_VALUE);
  }

  /** Returns their number. */
  find(): number {
    const { isIsolated } = this;
    this.count = 0;
    for (let i = 0; i < isIsolated.length; i++) {
      isIsolated[i] = this.stillShares(i) || this.findPartner(i) ? 0 : 1;
      this.count += isIsolated[i];
    }
    return this.count;
  }

  /** Reports none, for a caller that has no use for them this time. */
  clear(): void {
    if (this.count > 0) this.isIsolated.fill(0);
    this.count = 0;
  }

  /** Keeps a position that is not isolated from becoming so unnoticed. */
  watchSharing(i: number, watches: Literals): void {
    watches.canEqual(this.variables[i], this.sharedValues[i]);
    watches.canEqual(this.variables[this.partners[i]], this.sharedValues[i]);
  }

  list(): Var[] {
    return this.variables.filter((_, i) => this.isIsolated[i] !== 0);
  }

  private stillShares(i: number): boolean {
    const { domains, variables } = this;
    const value = this.sharedValues[i];
    return (
      domains.contains(variables[i], value) && domains.contains(variables[this.partners[i]], value)
    );
  }

  private findPartner(i: number): boolean {
    const { domains, variables } = this;
    for (let step = 1; step < variables.length; step++) {
      const j = (i + step) % variables.length;
      const value = commonValue(domains, variables[i], variables[j]);
      if (value === NO_VALUE) continue;
      this.partners[i] = j;
      this.sharedValues[i] = value;
      return true;
    }
    return false;
  }
}
