import type { Relation } from '../../run.ts';
import type { Domains, Var } from '../domains.ts';

/** A seeded xorshift generator: the same run must always give the same trace. */
export class Random {
  private state: number;

  constructor(seed: number = 0) {
    this.state = 0x2545f491 ^ Math.imul(seed, 0x9e3779b1) || 1;
  }

  /** An integer in `0..bound - 1`. */
  below(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * bound);
  }
}

export const VALUE_CHOICES = [
  'indomain',
  'indomain_min',
  'indomain_max',
  'indomain_middle',
  'indomain_median',
  'indomain_random',
  'indomain_split',
  'indomain_reverse_split',
  'indomain_split_random',
  'indomain_interval',
  'outdomain_min',
  'outdomain_max',
  'outdomain_median',
  'outdomain_random',
] as const;

/** `upwards` and `downwards` are the default search's: an end first, then halving if it is wide. */
export type ValueChoice = (typeof VALUE_CHOICES)[number] | 'upwards' | 'downwards';

/** The default search tries the values of a narrower domain one by one. */
const WIDE = 1024;

/** Chooses the first branch on a variable, and leaves it in `relation` and `value`. */
export class ValueChooser {
  relation: Relation = '=';
  value = 0;

  constructor(
    private readonly domains: Domains,
    private readonly random: Random,
  ) {}

  /** @param retried Whether the latest decision was on `x` too. */
  choose(x: Var, choice: ValueChoice, retried: boolean): void {
    const { domains, random } = this;
    const min = domains.min(x);
    const max = domains.max(x);
    const half = Math.floor((min + max) / 2);
    switch (choice) {
      case 'indomain':
      case 'indomain_min':
        return domains.lower(x) === -Infinity ? this.fromZero(x) : this.set('=', min);
      case 'indomain_max':
        return domains.upper(x) === Infinity ? this.fromZero(x) : this.set('=', max);
      case 'upwards':
        if (retried && max - min > WIDE) return this.halve(x, true);
        return domains.lower(x) === -Infinity ? this.fromZero(x) : this.set('=', min);
      case 'downwards':
        if (retried && max - min > WIDE) return this.halve(x, false);
        return domains.upper(x) === Infinity ? this.fromZero(x) : this.set('=', max);
      case 'indomain_middle':
        return this.set('=', this.nearest(x, (min + max) / 2));
      case 'indomain_median':
        return this.set('=', this.median(x));
      case 'indomain_random':
        return this.set('=', this.nth(x, random.below(domains.size(x))));
      case 'indomain_split':
        return this.halve(x, true);
      case 'indomain_reverse_split':
        return this.halve(x, false);
      case 'indomain_split_random':
        return this.halve(x, random.below(2) === 0);
      case 'indomain_interval':
        return this.set('<=', domains.hasHoles(x) ? domains.runEnd(x, min) : half);
      case 'outdomain_min':
        return this.set('!=', min);
      case 'outdomain_max':
        return this.set('!=', max);
      case 'outdomain_median':
        return this.set('!=', this.median(x));
      case 'outdomain_random':
        return this.set('!=', this.nth(x, random.below(domains.size(x))));
    }
  }

  private set(relation: Relation, value: number): void {
    this.relation = relation;
    this.value = value;
  }

  /** An unbounded domain has no end to start from. */
  private fromZero(x: Var): void {
    const { domains } = this;
    if (domains.min(x) < 0 && domains.max(x) > 0 && !domains.contains(x, 0)) this.halve(x, true);
    else this.set('=', this.nearest(x, 0));
  }

  /** An unbounded domain is cut ever further from zero, with the bounded part first. */
  private halve(x: Var, lowFirst: boolean): void {
    const { domains } = this;
    const min = domains.min(x);
    const max = domains.max(x);
    const openBelow = domains.lower(x) === -Infinity;
    const openAbove = domains.upper(x) === Infinity;
    const half = Math.floor((min + max) / 2);
    if (openBelow && openAbove) this.set('>=', 0);
    else if (openAbove) this.set('<=', Math.min(half, 2 * Math.abs(min) + 16));
    else if (openBelow) this.set('>=', Math.max(half + 1, -2 * Math.abs(max) - 16));
    else if (lowFirst) this.set('<=', half);
    else this.set('>=', half + 1);
  }

  private nearest(x: Var, target: number): number {
    const { domains } = this;
    if (target <= domains.min(x)) return domains.min(x);
    if (target >= domains.max(x)) return domains.max(x);
    const below = domains.previous(x, Math.floor(target) + 1);
    const above = domains.next(x, Math.floor(target));
    return target - below <= above - target ? below : above;
  }

  private median(x: Var): number {
    return this.nth(x, Math.floor((this.domains.size(x) - 1) / 2));
  }

  private nth(x: Var, index: number): number {
    const { domains } = this;
    for (let start = domains.min(x); ;) {
      const end = domains.runEnd(x, start);
      if (index <= end - start) return start + index;
      index -= end - start + 1;
      start = domains.next(x, end);
    }
  }
}
