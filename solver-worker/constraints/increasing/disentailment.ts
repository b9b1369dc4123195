import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { domainOf, maxOf, minOf } from '../../engine/legacy.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence, Premise } from '../../engine/legacy.ts';
import type { Chain } from './chain.ts';

const NOWHERE = -1;

/** A stretch that cannot be in order. `values` are its least values, then the last one's maximum. */
function stuckStretch(variables: readonly Var[], values: readonly number[], gap: number): Evidence {
  const premises = variables.flatMap((variable, i): Premise[] => {
    if (i === 0) return [minOf(variable)];
    if (i === variables.length - 1) return [maxOf(variable)];
    // A domain in between matters only where one of its holes was skipped.
    return values[i] > values[i - 1] + gap ? [domainOf(variable)] : [];
  });
  return { kind: 'order-stuck', variables, values, premises };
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

  explain(): Evidence {
    const { domains, values, stuck } = this;
    const { variables, gap } = this.chain;
    if (stuck === NOWHERE) return { kind: 'order-example', variables, values: [...values] };
    let start = stuck - 1;
    while (values[start] !== domains.min(variables[start])) start--;
    const reached = [...values.subarray(start, stuck), domains.max(variables[stuck])];
    return stuckStretch(variables.slice(start, stuck + 1), reached, gap);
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

  explain(): Evidence {
    const { domains, stuck } = this;
    const { variables, gap } = this.chain;
    if (stuck === NOWHERE) return { kind: 'neighbours-can-rise', variables, values: [] };
    const pair = variables.slice(stuck - 1, stuck + 1);
    return stuckStretch(pair, [domains.min(pair[0]), domains.max(pair[1])], gap);
  }
}
