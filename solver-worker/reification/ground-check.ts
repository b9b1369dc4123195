import { explainMinimally, type Refuter } from '../algorithms/deletion-filter.ts';
import type { DomainOf, Domains, Var } from '../engine/domains.ts';
import type { Literals } from '../engine/literals.ts';
import { rangesSize, valuesOf } from '../engine/ranges.ts';
import type { Explanation, Premises } from '../engine/reason.ts';
import type { Check, Reifiable } from './reifiable.ts';

/** A proof lets go of values as long as the ways to replace them are this few. */
const MOST_ASSIGNMENTS = 64;

/** The minimal check: wait until every variable is fixed, then ask the ground definition. */
export class GroundCheck implements Check, Refuter {
  private unfixedAt = 0;
  private allFixed = false;
  private truth = false;
  private readonly valueOfVariable = (x: Var): number => this.domains.min(x);

  /** @param sought True for entailment, false for disentailment. */
  constructor(
    private readonly domains: Domains,
    private readonly definition: Pick<Reifiable, 'scope' | 'holds'>,
    private readonly sought: boolean,
  ) {}

  run(watches: Literals): boolean {
    const { scope } = this.definition;
    this.allFixed = !this.findUnfixed();
    if (!this.allFixed) {
      watches.unfixed(scope[this.unfixedAt]);
      return false;
    }
    this.truth = this.definition.holds(this.valueOfVariable);
    if (this.truth === this.sought) return true;
    for (const x of scope) watches.canEqual(x, this.domains.min(x));
    return false;
  }

  explain(why: Premises): Explanation {
    const { scope } = this.definition;
    if (!this.allFixed) return { kind: 'unfixed', open: scope[this.unfixedAt] };
    if (this.truth === this.sought) {
      explainMinimally(why, this, (draft) => scope.forEach((x) => draft.bounds(x)));
    }
    const kind = this.truth ? 'ground-true' : 'ground-false';
    return { kind, scope, taken: scope.map(this.valueOfVariable) };
  }

  get cost(): number {
    return 2 * MOST_ASSIGNMENTS * (this.definition.scope.length + 1);
  }

  /** Whether every assignment gives the verdict. */
  refutes(domainOf: DomainOf): boolean {
    const { definition } = this;
    const open = [...new Set(definition.scope)].filter((x) => rangesSize(domainOf(x)) > 1);
    if (open.reduce((count, x) => count * rangesSize(domainOf(x)), 1) > MOST_ASSIGNMENTS)
      return false;
    const taken = new Map<Var, number>();
    const valueOf = (x: Var): number => taken.get(x) ?? domainOf(x)[0][0];
    const agreesFrom = (at: number): boolean =>
      at === open.length
        ? definition.holds(valueOf) === this.sought
        : valuesOf(domainOf(open[at])).every((value) => {
            taken.set(open[at], value);
            return agreesFrom(at + 1);
          });
    try {
      return agreesFrom(0);
    } catch {
      // A user's definition may throw. Asking for a reason must not end a run that would go on.
      return false;
    }
  }

  /** Looks backwards from the last find, since search tends to fix the last variables last. */
  private findUnfixed(): boolean {
    const { scope } = this.definition;
    let at = this.unfixedAt === 0 ? scope.length - 1 : this.unfixedAt;
    for (let tried = 0; tried < scope.length; tried++) {
      if (!this.domains.isFixed(scope[at])) {
        this.unfixedAt = at;
        return true;
      }
      at = at === 0 ? scope.length - 1 : at - 1;
    }
    return false;
  }
}
