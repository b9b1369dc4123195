import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../engine/propagator.ts';
import type { Reason } from '../../engine/reason.ts';
import { CountSets, firstShared } from './count-sets.ts';
import { type Comparison, Layers } from './layers.ts';
import { ChangeReasons } from './reasons.ts';

/**
 * `count` pairs of neighbours satisfy the comparison, domain consistent. A value is supported when
 * the changes before it and the changes after it can add up to a value of `count`.
 */
export class Change extends Propagator {
  private readonly before: Layers;
  private readonly after: Layers;
  private readonly sums = new CountSets();

  private readonly reasons: ChangeReasons;
  private readonly missed: Reason = { explain: (why) => this.reasons.missed(why, this.before) };
  private readonly possible: Reason = { explain: (why) => this.reasons.possible(why, this.before) };
  private readonly unsupported: Reason = {
    explain: (why) => this.reasons.missedWithValue(why, this.sums, 0),
  };

  constructor(
    engine: Engine,
    private readonly count: Var,
    private readonly variables: readonly Var[],
    comparison: Comparison,
  ) {
    super(engine, [count, ...variables], SUPERLINEAR_TIME, true);
    this.before = new Layers(engine, variables, comparison);
    this.after = new Layers(engine, variables.toReversed(), comparison, true);
    this.reasons = new ChangeReasons(engine, count, variables, comparison, false);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, before, count, variables } = this;
    before.compute();
    const { counts, total } = before;
    if (firstShared(counts, total, engine, count) < 0) return engine.fail(this.missed);
    if (!engine.setMin(count, counts.min(total), this.possible)) return false;
    if (!engine.setMax(count, counts.max(total), this.possible)) return false;
    let allowsAll = true;
    for (let changes = counts.min(total); changes <= counts.max(total); changes++) {
      if (counts.has(total, changes)) allowsAll &&= engine.contains(count, changes);
      else if (!engine.remove(count, changes, this.possible)) return false;
    }
    if (allowsAll) return true;

    this.after.compute();
    for (let i = 0; i < variables.length; i++) if (!this.prune(i)) return false;
    return true;
  }

  /** Walks the two layers of one variable side by side. */
  private prune(position: number): boolean {
    const { engine, before, after, variables } = this;
    const x = variables[position];
    let left = before.firstPieces[position];
    let right = after.firstPieces[variables.length - 1 - position];
    const leftEnd = before.firstPieces[position + 1];
    const rightEnd = after.firstPieces[variables.length - position];
    while (left < leftEnd && right < rightEnd) {
      const from = Math.max(before.starts[left], after.starts[right]);
      const to = Math.min(before.ends[left], after.ends[right]);
      if (from <= to && !this.isSupported(left, right)) {
        if (!engine.removeRange(x, from, to, this.unsupported)) return false;
      }
      if (before.ends[left] === to) left++;
      if (after.ends[right] === to) right++;
    }
    return true;
  }

  private isSupported(left: number, right: number): boolean {
    const { sums } = this;
    const before = this.before.counts;
    const after = this.after.counts;
    sums.clear(0);
    for (let p = 0; p < 2; p++) {
      for (let q = 0; q < 2; q++) {
        const least = before.least(left, p) + after.least(right, q);
        sums.add(0, least, before.greatest(left, p) + after.greatest(right, q));
      }
    }
    return firstShared(sums, 0, this.engine, this.count) >= 0;
  }
}
