import { NO_VALUE } from '../../algorithms/common-value.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { type Cardinality, NO_ENTRY, Quotas, Tally } from './quotas.ts';
import { explainQuotasMet } from './reasons.ts';

type Finding = 'gcc-met' | 'unfixed' | 'gcc-undecided' | 'gcc-can-exceed' | 'gcc-can-miss';

/** Complete: the counts are fixed, and each value's certain and possible counts fit its quota. */
export class QuotasMet implements Check {
  private readonly variables: readonly Var[];
  private readonly quotas: Quotas;
  private readonly tally: Tally;
  private finding: Finding = 'gcc-met';
  /** The node of the last witness, where the next search starts. */
  private node = 0;
  private readonly witnesses: Int32Array;
  private witnessCount = 0;

  constructor(
    private readonly domains: Domains,
    form: Cardinality,
  ) {
    this.variables = form.variables;
    this.quotas = new Quotas(domains, form);
    this.tally = new Tally(domains, form.variables, this.quotas.cover);
    this.witnesses = new Int32Array(form.variables.length + 1);
  }

  run(watches: Literals): boolean {
    this.witnessCount = 0;
    this.finding = this.findWitness(watches);
    return this.finding === 'gcc-met';
  }

  explain(why: Premises): Explanation {
    const { finding: kind, quotas, node, variables } = this;
    const { cover, counts, lows, ups } = quotas;
    const cited = [...this.witnesses.subarray(0, this.witnessCount)].reverse();
    switch (kind) {
      case 'gcc-met':
        explainQuotasMet(why, variables, quotas);
        return { kind, scope: [...variables, ...counts] };
      case 'unfixed':
        return { kind, open: cited[0] };
      case 'gcc-undecided':
        return { kind, open: cited[0], value: cover.values[node], quota: ups[node] };
      case 'gcc-can-exceed':
        return { kind, takers: cited, value: cover.coveredValue(node), room: ups[node] };
      case 'gcc-can-miss':
        return { kind, avoiders: cited, value: cover.values[node], demand: lows[node] };
    }
  }

  private findWitness(watches: Literals): Finding {
    const { quotas, tally, variables } = this;
    const { lows, ups } = quotas;
    const unfixed = quotas.lastUnfixed();
    if (unfixed !== NO_ENTRY) {
      watches.unfixed(this.cite(quotas.counts[unfixed]));
      return 'unfixed';
    }
    quotas.read();
    for (let step = 0; step < lows.length; step++, this.node = (this.node + 1) % lows.length) {
      const { node } = this;
      if (lows[node] === 0 && ups[node] >= variables.length) continue;
      tally.take(node);
      const canExceed = tally.possible > ups[node];
      const canMiss = tally.certain < lows[node];
      if (!canExceed && !canMiss) continue;
      const isExact = node !== quotas.cover.outside && lows[node] >= ups[node];
      if (isExact && tally.certain < tally.possible) return this.watchUndecided(watches);
      for (const count of quotas.countsAt[node]) watches.canEqual(count, this.domains.min(count));
      const missIsShorter = variables.length - lows[node] < ups[node];
      return canMiss && (missIsShorter || !canExceed)
        ? this.watchMiss(watches)
        : this.watchExcess(watches);
    }
    return 'gcc-met';
  }

  /** A variable that may or may not take the value gives two counts, and only one can be right. */
  private watchUndecided(watches: Literals): Finding {
    const { domains, variables } = this;
    const value = this.quotas.cover.values[this.node];
    let i = variables.length - 1;
    while (domains.isFixed(variables[i]) || !domains.contains(variables[i], value)) i--;
    watches.canEqual(this.cite(variables[i]), value);
    watches.unfixed(variables[i]);
    return 'gcc-undecided';
  }

  private watchExcess(watches: Literals): Finding {
    const { domains, variables, node } = this;
    const { cover, ups } = this.quotas;
    for (let i = variables.length - 1; this.witnessCount <= ups[node]; i--) {
      const value = cover.valueAt(domains, variables[i], node);
      if (value !== NO_VALUE) watches.canEqual(this.cite(variables[i]), value);
    }
    return 'gcc-can-exceed';
  }

  private watchMiss(watches: Literals): Finding {
    const { domains, variables, node } = this;
    const { cover, lows } = this.quotas;
    for (let i = variables.length - 1; this.witnessCount <= variables.length - lows[node]; i--) {
      const x = variables[i];
      const other = domains.max(x) === cover.values[node] ? domains.min(x) : domains.max(x);
      if (other !== cover.values[node]) watches.canEqual(this.cite(x), other);
    }
    return 'gcc-can-miss';
  }

  private cite(x: Var): Var {
    return (this.witnesses[this.witnessCount++] = x);
  }
}
