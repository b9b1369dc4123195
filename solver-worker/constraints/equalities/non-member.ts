import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import { ABSENT, ValueMap } from '../../algorithms/value-map.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Literals } from '../../engine/literals.ts';
import { LINEAR_TIME, ON_FIX, Propagator } from '../../engine/propagator.ts';
import { normalizeRanges, rangesSize, subtractRanges, valuesOf } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { watchAbove, watchBelow } from '../count/value-set.ts';
import type { Membership } from './member.ts';

/** The wanted variable escapes the list by any value to which none of the list is fixed. */
function escapeRefuter({ list, wanted }: Membership): Refuter {
  return {
    cost: 8 * list.length,
    refutes(domainOf) {
      const held = list.map(domainOf).filter((domain) => rangesSize(domain) === 1);
      return subtractRanges(domainOf(wanted), normalizeRanges(held.flat())).length === 0;
    },
  };
}

/** No variable of the list equals the wanted one: domain consistent. */
export class NonMember extends Propagator implements Reason {
  constructor(
    engine: Engine,
    private readonly membership: Membership,
  ) {
    super(engine, [...membership.list, membership.wanted], LINEAR_TIME, true);
  }

  attach(): void {
    this.wakeOn(ON_FIX);
  }

  propagate(): boolean {
    const { engine } = this;
    const { list, wanted } = this.membership;
    for (let i = 0; i < list.length && !engine.isFixed(wanted); i++) {
      const x = list[i];
      if (engine.isFixed(x) && !engine.remove(wanted, engine.min(x), this, x)) return false;
    }
    if (!engine.isFixed(wanted)) return true;
    for (let i = 0; i < list.length; i++) {
      if (!engine.remove(list[i], engine.min(wanted), this, wanted)) return false;
    }
    return this.retire();
  }

  explain(why: Premises, taker: Var): Explanation {
    explainMinimally(why, escapeRefuter(this.membership), (draft) => draft.bounds(taker));
    return { kind: 'must-avoid', taker, value: this.engine.min(taker) };
  }
}

/** Complete: each wanted value is held by a fixed variable. One that is not is the witness. */
export class EveryValueHeld implements Check {
  private readonly holders: ValueMap;
  private escape = 0;

  constructor(
    private readonly domains: Domains,
    private readonly membership: Membership,
  ) {
    this.holders = new ValueMap(membership.list.length);
  }

  run(watches: Literals): boolean {
    const { domains, holders } = this;
    const { list, wanted } = this.membership;
    holders.clear();
    for (let i = 0; i < list.length; i++) {
      if (domains.isFixed(list[i])) holders.claim(domains.min(list[i]), i);
    }
    let escape = domains.min(wanted);
    while (escape <= domains.max(wanted) && holders.get(escape) !== ABSENT)
      escape = domains.next(wanted, escape);
    this.escape = escape;
    if (escape > domains.max(wanted)) return true;
    watches.canEqual(wanted, escape);
    for (let i = 0; i < list.length; i++) {
      if (domains.max(list[i]) > escape) watchAbove(domains, list[i], escape, watches);
      else watchBelow(domains, list[i], escape, watches);
    }
    return false;
  }

  explain(why: Premises): Explanation {
    const { domains, membership, escape } = this;
    const { list, wanted } = membership;
    if (escape <= domains.max(wanted)) return { kind: 'can-be-missing', wanted, value: escape };
    const holders = valuesOf(domains.ranges(wanted)).map((value) => list[this.holders.get(value)]);
    explainMinimally(why, escapeRefuter(membership), (draft) => {
      draft.domain(wanted);
      for (const x of holders) draft.bounds(x);
    });
    return { kind: 'every-value-held', holders, wanted };
  }
}
