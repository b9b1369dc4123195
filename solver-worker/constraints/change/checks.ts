import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence } from '../../engine/legacy.ts';
import type { Comparison } from './comparison.ts';
import { firstShared } from './count-sets.ts';
import { Layers } from './layers.ts';

/** The least and the most changes that the variables can have, set against `count` if given. */
export function explainTotal(
  kind: string,
  { counts, total }: Layers,
  variables: readonly Var[],
  count?: Var,
): Evidence {
  const read = count === undefined ? variables : [count, ...variables];
  return { kind, variables: read, values: [counts.min(total), counts.max(total)] };
}

/** Either check, complete: no assignment is of the other kind. One that is, is the witness. */
export class ChangeCheck implements Check {
  private readonly layers: Layers;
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

  explain(): Evidence {
    const { layers, count, variables, changes, sought } = this;
    if (this.waitsForCount()) return { kind: 'unfixed', variables: [count], values: [] };
    if (changes >= 0)
      return { kind: 'changes-example', variables, values: [changes, ...this.values] };
    return explainTotal(sought ? 'changes-possible' : 'changes-missed', layers, variables, count);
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
