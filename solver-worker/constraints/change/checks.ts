import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { firstShared } from './count-sets.ts';
import { type Comparison, Layers } from './layers.ts';
import { ChangeReasons } from './reasons.ts';

/** Either check, complete: no assignment is of the other kind. One that is, is the witness. */
export class ChangeCheck implements Check {
  private readonly layers: Layers;
  private readonly reasons: ChangeReasons;
  private readonly values: Int32Array;
  /** The number of changes in the witness; -1 if there is none. */
  private changes = -1;

  /** @param sought True for entailment, false for disentailment. */
  constructor(
    private readonly domains: Domains,
    private readonly count: Var,
    private readonly variables: readonly Var[],
    comparison: Comparison,
    private readonly sought: boolean,
  ) {
    this.layers = new Layers(domains, variables, comparison);
    this.reasons = new ChangeReasons(domains, count, variables, comparison, sought);
    this.values = new Int32Array(variables.length);
  }

  run(watches: Literals): boolean {
    const { domains, layers, count, variables, values } = this;
    if (this.waitsForCount()) {
      watches.unfixed(count);
      return false;
    }
    layers.compute();
    this.changes = this.sought
      ? this.otherThan(domains.min(count))
      : firstShared(layers.counts, layers.total, domains, count);
    if (this.changes < 0) return true;
    layers.trace(this.changes, values);
    watches.canEqual(count, this.sought ? domains.min(count) : this.changes);
    for (let i = 0; i < variables.length; i++) watches.canEqual(variables[i], values[i]);
    return false;
  }

  explain(why: Premises): Explanation {
    const { layers, reasons, variables: list, changes } = this;
    if (this.waitsForCount()) return { kind: 'unfixed', open: this.count };
    if (changes >= 0) return { kind: 'changes-example', list, taken: [...this.values], changes };
    return this.sought ? reasons.met(why, layers) : reasons.missed(why, layers);
  }

  private waitsForCount(): boolean {
    return this.sought && !this.domains.isFixed(this.count);
  }

  private otherThan(changes: number): number {
    const { counts, total } = this.layers;
    if (counts.min(total) !== changes) return counts.min(total);
    return counts.max(total) === changes ? -1 : counts.max(total);
  }
}
