import { commonValue, explainDisjoint, NO_VALUE } from '../../algorithms/common-value.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';

const NOWHERE = -1;

/** Complete entailment: the two domains at some position are disjoint. */
export class DisjointPosition implements Check {
  private position = NOWHERE;

  constructor(
    private readonly domains: Domains,
    private readonly x: readonly Var[],
    private readonly y: readonly Var[],
  ) {}

  run(watches: Literals): boolean {
    const { domains, x, y } = this;
    for (this.position = x.length - 1; this.position !== NOWHERE; this.position--) {
      const i = this.position;
      if (x[i] === y[i]) continue;
      const value = commonValue(domains, x[i], y[i]);
      if (value === NO_VALUE) return true;
      watches.canEqual(x[i], value);
      watches.canEqual(y[i], value);
    }
    return false;
  }

  explain(why: Premises): Explanation {
    const { domains, x, y, position } = this;
    if (position !== NOWHERE) {
      explainDisjoint(why, [x[position], y[position]]);
      return { kind: 'position-apart', left: x[position], right: y[position] };
    }
    const common = x.map((_, i) => commonValue(domains, x[i], y[i]));
    return { kind: 'lists-can-be-equal', list: x, common };
  }
}

/** Complete disentailment: no position can differ. One that can is the witness. */
export class NoPositionDiffers implements Check {
  private position = NOWHERE;

  constructor(
    private readonly domains: Domains,
    private readonly x: readonly Var[],
    private readonly y: readonly Var[],
  ) {}

  run(watches: Literals): boolean {
    const { domains, x, y } = this;
    for (this.position = x.length - 1; this.position !== NOWHERE; this.position--) {
      const a = x[this.position];
      const b = y[this.position];
      if (a === b) continue;
      if (!domains.isFixed(b)) watches.unfixed(b);
      else if (!domains.isFixed(a)) watches.unfixed(a);
      else if (domains.min(a) === domains.min(b)) continue;
      else {
        watches.canEqual(a, domains.min(a));
        watches.canEqual(b, domains.min(b));
      }
      return false;
    }
    return true;
  }

  explain(why: Premises): Explanation {
    const { x, y, position } = this;
    if (position !== NOWHERE)
      return { kind: 'position-can-differ', left: x[position], right: y[position] };
    for (let i = 0; i < x.length; i++) {
      if (x[i] === y[i]) continue;
      why.bounds(x[i]);
      why.bounds(y[i]);
    }
    return { kind: 'lists-equal', scope: [...x, ...y] };
  }
}
