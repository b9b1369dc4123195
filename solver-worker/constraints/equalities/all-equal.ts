import { NO_VALUE } from '../../algorithms/common-value.ts';
import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { Differences } from '../../engine/differences.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Literals } from '../../engine/literals.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import { intersectRanges, type Range, subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { explainLacking, keepWithin } from './subsets.ts';

function commonRefuter(variables: readonly Var[]): Refuter {
  return {
    cost: 8 * variables.length,
    refutes: (domainOf) => variables.map(domainOf).reduce(intersectRanges).length === 0,
  };
}

/** The first variable keeps what all have, and hands that on: domain consistent. */
export class AllEqual extends Propagator implements Reason {
  private readonly disentailment: NoCommonValue;

  constructor(engine: Engine, variables: readonly Var[]) {
    super(engine, variables, LINEAR_TIME, true);
    this.disentailment = new NoCommonValue(engine, variables);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, scope, disentailment } = this;
    if (disentailment.succeeds()) return engine.fail(disentailment);
    const first = scope[0];
    for (let i = 1; i < scope.length; i++) {
      if (!keepWithin(engine, first, scope[i], this)) return false;
    }
    for (let i = 1; i < scope.length; i++) {
      if (!keepWithin(engine, scope[i], first, this)) return false;
    }
    return true;
  }

  override reportDifferences(differences: Differences): void {
    const { scope } = this;
    for (let i = 1; i < scope.length; i++) {
      differences.add(scope[i - 1], 0, scope[i]);
      differences.add(scope[i], 0, scope[i - 1]);
    }
  }

  explain(why: Premises, other: Var): Explanation {
    explainMinimally(why, commonRefuter(this.scope), (draft) =>
      explainLacking(draft, other, why.removed),
    );
    return { kind: 'must-equal', pair: [why.pruned, other] };
  }
}

/** Complete: a value that every domain has is the witness. */
export class NoCommonValue implements Check {
  private common = NO_VALUE;

  constructor(
    private readonly domains: Domains,
    private readonly variables: readonly Var[],
  ) {}

  succeeds(): boolean {
    this.common = this.variables.length === 0 ? 0 : this.leastCommonValue();
    return this.common === NO_VALUE;
  }

  run(watches: Literals): boolean {
    const { variables } = this;
    if (this.succeeds()) return true;
    for (let i = 0; i < variables.length; i++) watches.canEqual(variables[i], this.common);
    return false;
  }

  explain(why: Premises): Explanation {
    const { domains, variables, common } = this;
    if (common !== NO_VALUE) return { kind: 'common-value', scope: variables, value: common };
    const declared = variables.map((x) => domains.declared(x)).reduce(intersectRanges);
    explainMinimally(why, commonRefuter(variables), (draft) => {
      let left: readonly Range[] = declared;
      for (const x of variables) {
        const lost = subtractRanges(left, domains.ranges(x));
        explainLacking(draft, x, lost);
        left = subtractRanges(left, lost);
      }
    });
    return { kind: 'no-common-value', scope: variables };
  }

  /** Each domain in turn raises the candidate to a value of its own, until all agree. */
  private leastCommonValue(): number {
    const { domains, variables } = this;
    let value = domains.min(variables[0]);
    for (let i = 0, agreed = 0; agreed < variables.length; i = (i + 1) % variables.length) {
      if (value > domains.max(variables[i])) return NO_VALUE;
      const next = domains.next(variables[i], value - 1);
      agreed = next === value ? agreed + 1 : 1;
      value = next;
    }
    return value;
  }
}
