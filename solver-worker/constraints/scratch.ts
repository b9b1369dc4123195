import type { Refuter } from '../algorithms/deletion-filter.ts';
import type { Matching } from '../algorithms/matching.ts';
import type { DomainOf, Domains, Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';
import type { Reason } from '../engine/reason.ts';

/** The reasons of a larger call stay as they were argued. */
const MOST_VARIABLES = 32;

/** Nobody observes a scratch engine. */
const UNASKED: Reason = { explain: (why) => why.given() };

/** Sets up, on copies of the variables, a sound test that their domains leave no solution. */
type Preparation = (scratch: Engine, copyOf: (x: Var) => Var) => () => boolean;

/** Refutes with a propagator's own algorithm, which it runs on an engine of its own. */
export class ScratchRefuter implements Refuter {
  readonly cost: number;
  readonly splitsValues = true;
  /** Made for the first reason, so that a run that asks for none never pays for it. */
  private trial: ((domainOf: DomainOf) => boolean) | null = null;

  constructor(
    private readonly domains: Domains,
    private readonly scope: readonly Var[],
    private readonly prepare: Preparation,
  ) {
    this.cost = scope.length > MOST_VARIABLES ? Infinity : 15 * scope.length;
  }

  refutes(domainOf: DomainOf): boolean {
    this.trial ??= this.createTrial();
    return this.trial(domainOf);
  }

  private createTrial(): (domainOf: DomainOf) => boolean {
    const variables = [...new Set(this.scope)];
    const { scratch, copies } = scratchCopy(variables, (x) => this.domains.declared(x));
    const test = this.prepare(scratch, (x) => copies[variables.indexOf(x)]);
    // Leaving the root copies every domain, so it is left once.
    scratch.pushLevel();
    return (domainOf) => {
      scratch.pushLevel();
      variables.forEach((x, i) => scratch.restrict(copies[i], domainOf(x), UNASKED));
      const isRefuted = test();
      scratch.popLevel();
      return isRefuted;
    };
  }
}

/** An engine with copies of some domains, on which a picture or a refuter runs the real algorithms. */
export function scratchCopy(
  variables: readonly Var[],
  domainOf: DomainOf,
): { scratch: Engine; copies: Var[] } {
  const scratch = new Engine();
  return { scratch, copies: variables.map((x) => scratch.addVariable(domainOf(x))) };
}

/** The value of each variable; null for one that is left out. */
export function matchedValues(matching: Matching, variables: readonly Var[]): (number | null)[] {
  return variables.map((_, i) => (matching.isMatched(i) ? matching.valueAt(i) : null));
}
