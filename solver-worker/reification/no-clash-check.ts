import type { Literals } from '../engine/literals.ts';
import type { Evidence } from '../trace/events.ts';
import { type Clashes, ClashFinder } from './clashes.ts';
import type { Check } from './reifiable.ts';

/** Entailment of a pairwise constraint: no pair can clash. One pair that can is the witness. */
export class NoClashCheck implements Check {
  private readonly finder: ClashFinder;
  private entailed = false;

  /** @param proofKind The evidence kind of the proof, whose variables are all the items'. */
  constructor(
    private readonly clashes: Clashes,
    private readonly proofKind: string,
  ) {
    this.finder = new ClashFinder(clashes);
  }

  run(watches: Literals): boolean {
    this.entailed = !this.finder.find();
    if (!this.entailed) this.clashes.watchClash(this.finder.i, this.finder.j, watches);
    return this.entailed;
  }

  explain(): Evidence {
    if (!this.entailed) return this.clashes.explainClash(this.finder.i, this.finder.j);
    return { kind: this.proofKind, variables: this.clashes.items.flat(), values: [] };
  }
}
