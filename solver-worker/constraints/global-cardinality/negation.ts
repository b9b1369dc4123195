import { NO_VALUE } from '../../algorithms/common-value.ts';
import { NO_NODE } from '../../algorithms/path-search.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, ON_FIX, Propagator } from '../../engine/propagator.ts';
import { type Explanation, NO_VARIABLE, type Premises, type Reason } from '../../engine/reason.ts';
import { type Cardinality, NO_ENTRY, Quotas, scopeOf, Tally } from './quotas.ts';
import { explainQuotasMet } from './reasons.ts';

/**
 * Some quota is broken, domain consistent: a value goes exactly when taking it would entail every
 * quota. One assignment moves each tally by at most 1, so only near misses can cause a pruning.
 */
export class BrokenQuota extends Propagator implements Reason {
  private readonly variables: readonly Var[];
  private readonly quotas: Quotas;
  private readonly tally: Tally;
  /** The near misses: the nodes that can be taken once too often, and one once too seldom. */
  private readonly exceedable: Int32Array;
  private exceedableCount = 0;
  private readonly isExceedable: Uint8Array;
  private missable = NO_NODE;
  /** Where the last scan found a quota that no single assignment can secure. */
  private resumeAt = 0;

  constructor(engine: Engine, form: Cardinality) {
    super(engine, scopeOf(form), LINEAR_TIME, true);
    this.variables = form.variables;
    this.quotas = new Quotas(engine, form);
    this.tally = new Tally(engine, form.variables, this.quotas.cover);
    this.exceedable = new Int32Array(this.quotas.lows.length);
    this.isExceedable = new Uint8Array(this.quotas.lows.length);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE, this.variables);
    this.wakeOn(ON_FIX, this.quotas.counts);
  }

  propagate(): boolean {
    const { engine, quotas, variables } = this;
    const unfixed = quotas.lastUnfixed();
    if (unfixed !== NO_ENTRY && quotas.lastUnfixed(unfixed) !== NO_ENTRY) return true;
    quotas.read(unfixed);
    if (!this.findNearMisses()) return true;

    const othersHold = this.exceedableCount === 0 && this.missable === NO_NODE;
    if (unfixed !== NO_ENTRY) return !othersHold || this.pruneCount(unfixed);
    if (othersHold) return engine.fail(this);
    for (let i = 0; i < variables.length; i++) {
      if (!engine.isFixed(variables[i]) && !this.pruneVariable(variables[i])) return false;
    }
    return true;
  }

  /** With the values that go, every quota would be met. */
  explain(why: Premises): Explanation {
    explainQuotasMet(why, this.variables, this.quotas);
    if (why.pruned === NO_VARIABLE) return { kind: 'gcc-met', scope: this.scope };
    return { kind: 'gcc-last-chance', pruned: why.pruned };
  }

  /** False as soon as it is plain that no single assignment can secure every quota. */
  private findNearMisses(): boolean {
    const { tally } = this;
    const { lows, ups } = this.quotas;
    this.exceedableCount = 0;
    this.missable = NO_NODE;
    for (let step = 0; step < lows.length; step++) {
      const node = (this.resumeAt + step) % lows.length;
      this.isExceedable[node] = 0;
      if (lows[node] === 0 && ups[node] >= this.variables.length) continue;
      tally.take(node);
      const excess = tally.possible - ups[node];
      const lack = lows[node] - tally.certain;
      if (excess > 1 || lack > 1 || (lack === 1 && (excess === 1 || this.missable !== NO_NODE))) {
        this.resumeAt = node;
        return false;
      }
      if (lack === 1) this.missable = node;
      if (excess !== 1) continue;
      this.exceedable[this.exceedableCount++] = node;
      this.isExceedable[node] = 1;
    }
    return true;
  }

  private pruneCount(entry: number): boolean {
    const { engine, quotas, tally } = this;
    tally.take(quotas.countedNodes[entry]);
    if (tally.certain < tally.possible) return true;
    return engine.remove(quotas.counts[entry], tally.certain, this);
  }

  /** `x` secures every quota by leaving all the exceedable nodes for the missable one, if any. */
  private pruneVariable(x: Var): boolean {
    const { engine, missable } = this;
    const { cover } = this.quotas;
    for (let i = 0; i < this.exceedableCount; i++) {
      if (cover.valueAt(engine, x, this.exceedable[i]) === NO_VALUE) return true;
    }
    if (missable !== NO_NODE) return cover.remove(engine, x, missable, this);
    for (let node = 0; node <= cover.outside; node++) {
      if (this.isExceedable[node] === 0 && !cover.remove(engine, x, node, this)) return false;
    }
    return true;
  }
}
