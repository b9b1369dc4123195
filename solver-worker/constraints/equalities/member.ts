import { commonValue, NO_VALUE } from '../../algorithms/common-value.ts';
import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import { RangeUnion } from '../../algorithms/range-union.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Literals } from '../../engine/literals.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import { intersectRanges, normalizeRanges, subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { explainLacking, keepWithin } from './subsets.ts';

/** Some variable of `list` equals `wanted`. */
export interface Membership {
  readonly list: readonly Var[];
  readonly wanted: Var;
}

/** Adds atoms under which no variable of the list, among its supposed values, equals the wanted one. */
function explainAbsent(why: Premises, { list, wanted }: Membership): void {
  const refuter: Refuter = {
    cost: 8 * list.length,
    refutes: (domainOf) =>
      list.every((x) => intersectRanges(domainOf(x), domainOf(wanted)).length === 0),
  };
  explainMinimally(why, refuter, (draft) => {
    const offered = normalizeRanges(list.flatMap((x) => why.supposed(x)));
    let allowed = why.supposed(wanted);
    if (wanted !== why.pruned) {
      explainLacking(draft, wanted, offered);
      allowed = subtractRanges(why.domains.declared(wanted), offered);
    }
    for (const x of list) if (x !== why.pruned) explainLacking(draft, x, allowed);
  });
}

/** The wanted variable keeps what the list offers, and a last candidate must equal it: domain consistent. */
export class Member extends Propagator implements Reason {
  private readonly offered = new RangeUnion();

  constructor(
    engine: Engine,
    private readonly membership: Membership,
  ) {
    super(engine, [...membership.list, membership.wanted], LINEAR_TIME, true);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, offered } = this;
    const { list, wanted } = this.membership;
    let candidates = 0;
    let candidate = wanted;
    offered.clear();
    for (let i = list.length - 1; i >= 0; i--) {
      if (commonValue(engine, list[i], wanted) === NO_VALUE) continue;
      candidate = list[i];
      offered.addDomain(engine, candidate);
      if (++candidates > 1 && this.offersEverything()) return true;
    }
    if (candidates === 0) return engine.fail(this);
    if (!offered.restrict(engine, wanted, this)) return false;
    return candidates > 1 || keepWithin(engine, candidate, wanted, this);
  }

  explain(why: Premises): Explanation {
    const { list, wanted } = this.membership;
    explainAbsent(why, this.membership);
    if (why.pruned === wanted) return { kind: 'not-offered', list, wanted };
    if (why.removed.length === 0) return { kind: 'no-candidate', list, wanted };
    return { kind: 'last-candidate', candidate: why.pruned, wanted };
  }

  private offersEverything(): boolean {
    const { engine, offered } = this;
    const { wanted } = this.membership;
    const run = offered.indexOf(engine.min(wanted));
    return run >= 0 && offered.endAt(run) >= engine.max(wanted);
  }
}

/** Complete: a variable of the list that shares a value with the wanted one is the witness. */
export class NoCandidate implements Check {
  private candidate = 0;
  private value = NO_VALUE;

  constructor(
    private readonly domains: Domains,
    private readonly membership: Membership,
  ) {}

  run(watches: Literals): boolean {
    const { list, wanted } = this.membership;
    for (let i = list.length - 1; i >= 0; i--) {
      this.candidate = list[i];
      this.value = commonValue(this.domains, list[i], wanted);
      if (this.value === NO_VALUE) continue;
      watches.canEqual(list[i], this.value);
      watches.canEqual(wanted, this.value);
      return false;
    }
    return true;
  }

  explain(why: Premises): Explanation {
    const { membership, candidate, value } = this;
    const { list, wanted } = membership;
    if (value !== NO_VALUE) return { kind: 'shared-value', pair: [candidate, wanted], value };
    explainAbsent(why, membership);
    return { kind: 'no-candidate', list, wanted };
  }
}
