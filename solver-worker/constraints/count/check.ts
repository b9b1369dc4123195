import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Past, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { type Counting, explainCount } from './counting.ts';
import { watchAbove, watchBelow } from './value-set.ts';

/**
 * No count from the sure occurrences to the possible ones compares rightly with the limit: complete.
 * It is the disentailment of its constraint, and the entailment of the opposite one.
 *
 * The witness is a count. Enough variables that can be inside the set keep it from being too high
 * to reach, and enough that can be outside keep it from being too low.
 */
export class NoCountFits implements Check {
  /** The sure variables, the undecided, then the excluded. Watches last longest at the two ends. */
  private readonly order: Int32Array;
  private sure = 0;
  private possible = 0;
  private fits = false;
  /** The witness: a count, and a value of the limit. */
  private tally = 0;
  private against = 0;
  readonly recall?: Check['recall'];

  constructor(
    private readonly domains: Domains,
    private readonly counting: Counting,
  ) {
    this.order = new Int32Array(counting.counted.length);
    if (counting.sought.isNarrow) this.recall = this.recallVerdict;
  }

  run(watches: Literals): boolean {
    const { domains, order } = this;
    const { counted, sought } = this.counting;
    let sure = 0;
    let possible = counted.length;
    for (let i = counted.length - 1, placed = 0; i >= 0; i--) {
      const x = counted[i];
      if (!sought.canBeInside(domains, x)) order[--possible] = x;
      else if (sought.canBeOutside(domains, x)) order[placed++] = x;
      else {
        order[placed++] = order[sure];
        order[sure++] = x;
      }
    }
    this.sure = sure;
    this.possible = possible;
    this.fits = this.findWitness(watches);
    return !this.fits;
  }

  explain(why: Premises): Explanation {
    const { domains, counting, tally, against, sure: least, possible: most } = this;
    const { counted, sought, comparison, limit } = counting;
    if (this.fits) {
      return {
        kind: 'count-example',
        counted,
        sought: sought.ranges.flat(),
        tally,
        limit,
        against,
      };
    }
    const sure = counted.filter((x) => !sought.canBeOutside(domains, x));
    const excluded = counted.filter((x) => !sought.canBeInside(domains, x));
    const gap = comparison === '<' || comparison === '>' ? 1 : 0;
    if (comparison.startsWith('<') || (comparison === '=' && domains.max(limit) < least))
      return explainCount(why, counting, { sure, limitWithin: [[-Infinity, least + gap - 1]] });
    if (comparison.startsWith('>') || (comparison === '=' && domains.min(limit) > most))
      return explainCount(why, counting, { excluded, limitWithin: [[most - gap + 1, Infinity]] });
    const limitWithin =
      comparison === '='
        ? subtractRanges([[-Infinity, Infinity]], [[least, most]])
        : domains.ranges(limit);
    return explainCount(why, counting, { sure, excluded, limitWithin });
  }

  private recallVerdict(past: Past): void {
    const { counted, sought, comparison, limit } = this.counting;
    const gap = comparison === '<' || comparison === '>' ? 1 : 0;
    let least = 0;
    let most = counted.length;
    for (const x of counted) {
      if (sought.wasOnSide(past, x, true)) least++;
      else if (sought.wasOnSide(past, x, false)) most--;
    }
    if (comparison.startsWith('<') || (comparison === '=' && past.max(limit) < least)) {
      past.atMost(limit, past.max(limit));
      [least, most] = [past.max(limit) + 1 - gap, counted.length];
    } else if (comparison.startsWith('>') || (comparison === '=' && past.min(limit) > most)) {
      past.atLeast(limit, past.min(limit));
      [least, most] = [0, past.min(limit) - 1 + gap];
    } else if (comparison === '=') past.lacks(limit, least, most);
    else past.bounds(limit);
    sought.recallOnSide(past, counted, true, least);
    sought.recallOnSide(past, counted, false, counted.length - most);
  }

  private findWitness(watches: Literals): boolean {
    switch (this.counting.comparison) {
      case '=':
        return this.canEqual(watches);
      case '!=':
        return this.canDiffer(watches);
      case '<':
        return this.canBeBelow(1, watches);
      case '<=':
        return this.canBeBelow(0, watches);
      case '>':
        return this.canBeAbove(1, watches);
      case '>=':
        return this.canBeAbove(0, watches);
    }
  }

  private canEqual(watches: Literals): boolean {
    const { domains } = this;
    const { counted, limit } = this.counting;
    const tally = domains.next(limit, this.sure - 1);
    if (tally > this.possible || tally > domains.max(limit)) return false;
    this.tally = this.against = tally;
    watches.canEqual(limit, tally);
    this.watchInside(tally, watches);
    this.watchOutside(counted.length - tally, watches);
    return true;
  }

  /** On the side with more room, where fewer undecided variables are watched. */
  private canDiffer(watches: Literals): boolean {
    const { domains } = this;
    const { limit } = this.counting;
    return domains.max(limit) - this.sure >= this.possible - domains.min(limit)
      ? this.canBeBelow(1, watches)
      : this.canBeAbove(1, watches);
  }

  private canBeBelow(gap: number, watches: Literals): boolean {
    const { domains } = this;
    const { counted, limit } = this.counting;
    const most = Math.min(domains.max(limit) - gap, counted.length);
    if (most < this.sure) return false;
    this.tally = Math.min(most, this.possible);
    this.against = domains.max(limit);
    watchAbove(domains, limit, most + gap - 1, watches);
    this.watchOutside(counted.length - most, watches);
    return true;
  }

  private canBeAbove(gap: number, watches: Literals): boolean {
    const { domains } = this;
    const { limit } = this.counting;
    const least = Math.max(domains.min(limit) + gap, 0);
    if (least > this.possible) return false;
    this.tally = Math.max(least, this.sure);
    this.against = domains.min(limit);
    watchBelow(domains, limit, least - gap + 1, watches);
    this.watchInside(least, watches);
    return true;
  }

  private watchInside(needed: number, watches: Literals): void {
    const { domains, order } = this;
    const { sought } = this.counting;
    for (let i = 0; i < needed; i++)
      watches.canEqual(order[i], sought.leastInside(domains, order[i]));
  }

  private watchOutside(needed: number, watches: Literals): void {
    const { domains, order } = this;
    const { sought } = this.counting;
    for (let i = order.length - needed; i < order.length; i++)
      sought.watchOutside(domains, order[i], watches);
  }
}
