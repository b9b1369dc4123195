import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { type Chain, orderRefuter } from './chain.ts';

const NOWHERE = -1;

/** The variables from `start` on are pushed up to their `floors`, which leaves the next no value. */
function explainStuck(
  why: Premises,
  chain: Chain,
  start: number,
  floors: readonly number[],
): Explanation {
  const { gap } = chain;
  const last = floors.length;
  const stretch = chain.variables.slice(start, start + last + 1);
  explainMinimally(why, orderRefuter(chain), (draft) => {
    draft.min(stretch[0]);
    // A domain in between matters only for the holes that were skipped.
    for (let i = 1; i < last; i++) {
      if (floors[i] > floors[i - 1] + gap)
        draft.lacks(stretch[i], floors[i - 1] + gap, floors[i] - 1);
    }
    draft.atMost(stretch[last], floors[last - 1] + gap - 1);
  });
  return { kind: 'order-stuck', stretch, floors, ceiling: why.domains.max(stretch[last]) };
}

/** Complete: give each variable in turn its least value in order. If all get one, that is the witness. */
export class GreedySweep implements Check {
  private readonly values: Int32Array;
  private stuck = NOWHERE;

  constructor(
    private readonly domains: Domains,
    private readonly chain: Chain,
  ) {
    this.values = new Int32Array(chain.variables.length);
  }

  run(watches: Literals): boolean {
    const { domains, values } = this;
    const { variables, gap } = this.chain;
    for (let i = 0; i < variables.length; i++) {
      const x = variables[i];
      this.stuck = i;
      if (i > 0 && values[i - 1] + gap > domains.max(x)) return true;
      values[i] = i === 0 ? domains.min(x) : domains.next(x, values[i - 1] + gap - 1);
      watches.canEqual(x, values[i]);
    }
    this.stuck = NOWHERE;
    return false;
  }

  explain(why: Premises): Explanation {
    const { domains, values, stuck } = this;
    const { variables } = this.chain;
    if (stuck === NOWHERE) return { kind: 'order-example', chain: variables, example: [...values] };
    let start = stuck - 1;
    while (values[start] !== domains.min(variables[start])) start--;
    return explainStuck(why, this.chain, start, [...values.subarray(start, stuck)]);
  }
}

/** As printed: the bounds of two neighbours are out of order. Not complete, as in [5, 4..5, 4]. */
export class NeighboursOutOfOrder implements Check {
  private stuck = NOWHERE;

  constructor(
    private readonly domains: Domains,
    private readonly chain: Chain,
  ) {}

  run(watches: Literals): boolean {
    const { domains } = this;
    const { variables, gap } = this.chain;
    for (let i = 1; i < variables.length; i++) {
      const least = domains.min(variables[i - 1]) + gap;
      const greatest = domains.max(variables[i]);
      this.stuck = i;
      if (least > greatest) return true;
      const threshold = Math.floor((least + greatest) / 2);
      watches.canBeAtMost(variables[i - 1], threshold - gap);
      watches.canBeAtLeast(variables[i], threshold);
    }
    this.stuck = NOWHERE;
    return false;
  }

  explain(why: Premises): Explanation {
    const { domains, stuck } = this;
    const { variables } = this.chain;
    if (stuck === NOWHERE) return { kind: 'neighbours-can-rise', chain: variables };
    return explainStuck(why, this.chain, stuck - 1, [domains.min(variables[stuck - 1])]);
  }
}
