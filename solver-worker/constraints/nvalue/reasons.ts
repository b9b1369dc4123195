import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import { normalizeRanges, type Range, rangesOf } from '../../engine/ranges.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import { ScratchRefuter } from '../scratch.ts';
import { MostValues } from './most-values.ts';

/** Tests reasons against `nvalue(variables) comparison limit + offset`. */
function refuterFor(
  domains: Domains,
  variables: readonly Var[],
  comparison: '>=' | '<=' | '=',
  limit: Var,
  offset: number,
): Refuter {
  return new ScratchRefuter(domains, [limit, ...variables], (scratch, copyOf) => {
    const copies = variables.map(copyOf);
    const wanted = copyOf(limit);
    const most = new MostValues(scratch, copies);
    return () => {
      const reachable = comparison === '<=' ? Infinity : most.compute() - offset;
      if (reachable < scratch.min(wanted)) return true;
      const allowed = scratch.previous(wanted, reachable + 1) + offset;
      return comparison !== '>=' && needMoreThan(scratch, copies, allowed);
    };
  });
}

/** Why the number of distinct values cannot reach `limit + offset`: a crowd has too few values. */
export class CrowdReasons {
  private readonly refuter: Refuter;

  /** @param isExact Whether this is one half of an equation, which its reasons may then draw on. */
  constructor(
    private readonly most: MostValues,
    private readonly limit: Var,
    private readonly offset: number,
    isExact: boolean,
  ) {
    this.refuter = refuterFor(most.domains, most.variables, isExact ? '=' : '>=', limit, offset);
  }

  /** The limit is above what can be reached. Call after `findCrowd`. */
  outOfReach(why: Premises): Explanation {
    const { limit } = this;
    const tooHigh = this.most.matching.size - this.offset + 1;
    return explainMinimally(why, this.refuter, (draft) => {
      draft.atLeast(limit, tooHigh);
      return this.cite(
        draft,
        'values-short',
        Math.max(0, why.domains.declaredMin(limit) - tooHigh),
      );
    });
  }

  /** No more can be reached, whatever the limit. */
  greatest(why: Premises): Explanation {
    return explainMinimally(why, this.refuter, (draft) => this.cite(draft, 'values-short', 0));
  }

  /** The limit is just within reach, and the value matched to `owner` is counted already. */
  spokenFor(why: Premises, owner: number): Explanation {
    return explainMinimally(why, this.refuter, (draft) => {
      draft.atLeast(this.limit, this.most.matching.size - this.offset);
      return this.cite(draft, 'values-spoken-for', 0, owner);
    });
  }

  private cite(
    why: Premises,
    kind: 'values-short' | 'values-spoken-for',
    slack: number,
    joined?: number,
  ): Explanation {
    const { variables, matching } = this.most;
    const positions = this.most.crowdWith(joined);
    const crowd = positions.map((i) => variables[i]);
    const among = positions.filter((i) => matching.isMatched(i)).map((i) => matching.valueAt(i));
    why.confine(crowd, rangesOf(among), slack);
    return { kind, crowd, among: among.sort((a, b) => a - b), most: matching.size };
  }
}

/** Why the number of distinct values must exceed `limit + offset`: too many variables lie apart. */
export class ApartReasons {
  private readonly refuter: Refuter;

  /** @param isExact Whether this is one half of an equation, which its reasons may then draw on. */
  constructor(
    domains: Domains,
    variables: readonly Var[],
    private readonly limit: Var,
    private readonly offset: number,
    isExact: boolean,
  ) {
    this.refuter = refuterFor(domains, variables, isExact ? '=' : '<=', limit, offset);
  }

  /** The limit is below their number. */
  overLimit(why: Premises, explanation: ApartExplanation): Explanation {
    const { limit, offset } = this;
    const { apart } = explanation;
    const enough = Math.max(0, why.domains.declaredMax(limit) + offset + 1);
    return explainMinimally(why, this.refuter, (draft) => {
      separate(draft, apart.slice(0, enough));
      draft.atMost(limit, apart.length - offset - 1);
      return explanation;
    });
  }

  /** No fewer will do, whatever the limit. */
  least(why: Premises, apart: readonly Var[]): Explanation {
    return explainMinimally(why, this.refuter, (draft) => {
      separate(draft, apart);
      return { kind: 'values-apart', apart };
    });
  }

  /** They use up the limit, and none can take a value that goes. */
  noneToSpare(why: Premises, apart: readonly Var[]): Explanation {
    return explainMinimally(why, this.refuter, (draft) => {
      separate(draft, apart, why.removed);
      draft.atMost(this.limit, apart.length - this.offset);
      return { kind: 'no-value-to-spare', apart, allowed: apart.length };
    });
  }
}

type ApartExplanation = Explanation<'values-apart' | 'too-many-values'>;

const NOBODY = -1;

/**
 * Cites that variables with disjoint domains differ, and avoid `reserved`. Every value is given to
 * one of them, as far as can be to one that then needs no atom.
 */
function separate(why: Premises, apart: readonly Var[], reserved: readonly Range[] = []): void {
  const { domains } = why;
  const runs = [
    ...apart.flatMap((owner) => domains.ranges(owner).map((range) => ({ owner, range }))),
    ...reserved.map((range) => ({ owner: NOBODY, range })),
  ].sort((a, b) => a.range[0] - b.range[0]);
  const shares = new Map(apart.map((x): [Var, Range[]] => [x, []]));
  let from = -Infinity;
  runs.forEach(({ owner, range: [, end] }, i) => {
    const next = runs.at(i + 1);
    let to = owner === NOBODY ? end : (next?.range[0] ?? Infinity) - 1;
    if (owner !== NOBODY && next !== undefined && next.owner !== NOBODY) {
      if (domains.declaredMax(owner) <= to) to = domains.declaredMax(owner);
      else if (domains.declaredMin(next.owner) > end) to = domains.declaredMin(next.owner) - 1;
    }
    shares.get(owner)?.push([from, to]);
    from = to + 1;
  });
  for (const [x, share] of shares) why.within(x, normalizeRanges(share));
}

const MOST_BRANCHES = 100;

/**
 * Whether no `allowed` values meet every domain, of 32 at most. This hitting set problem is NP-hard,
 * so the search soon gives up, with false. Some range ends at each value of some smallest set.
 */
function needMoreThan(domains: Domains, variables: readonly Var[], allowed: number): boolean {
  const narrowFirst = variables.toSorted((x, y) => domains.size(x) - domains.size(y));
  const points = new Set(variables.flatMap((x) => domains.ranges(x).map(([, end]) => end)));
  const hitBy = (point: number): number =>
    narrowFirst.reduce((hit, x, i) => (domains.contains(x, point) ? hit | (1 << i) : hit), 0);
  const choices = [...new Set([...points].map(hitBy))];
  let branches = 0;
  const exceeds = (missed: number, left: number): boolean => {
    if (missed === 0 || left <= 0) return missed !== 0 || left < 0;
    if (++branches > MOST_BRANCHES) return false;
    const first = missed & -missed;
    return choices.every((hit) => (hit & first) === 0 || exceeds(missed & ~hit, left - 1));
  };
  return exceeds((2 ** variables.length - 1) | 0, allowed);
}
