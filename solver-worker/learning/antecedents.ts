/** The two ways in which a reason hands its atoms to learning: when recalled, and at once. */
import type { Atom } from '../engine/atoms.ts';
import type { Domains, Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';
import { type Explanation, NO_VARIABLE, type Past, Premises } from '../engine/reason.ts';
import type { Relation } from '../run.ts';
import { AT_LEAST, AT_MOST, type AtomStack, codeOf, NOT_EQUAL } from './atom-codes.ts';
import type { AtomTrail, Entry } from './atom-trail.ts';

/** More values beyond a bound are ruled out by that bound. */
const MOST_LISTED = 4;
/** In a longer range, the holes are found by their entries and not value by value. */
const LONGEST_WALK = 32;

/** Reads the domains as of `time`, and pushes the atoms that it is given: bounds and `!=` only. */
export class Antecedents implements Past {
  time: Entry = 0;
  pruned: Var = NO_VARIABLE;
  relation: Relation = '=';
  value = 0;
  private through = 0;

  constructor(
    private readonly trail: AtomTrail,
    readonly atoms: AtomStack,
  ) {}

  get from(): number {
    return this.relation === '>=' ? -Infinity : this.value + (this.relation === '<=' ? 1 : 0);
  }

  get to(): number {
    if (this.relation === '!=') return this.through;
    return this.relation === '>=' ? this.value - 1 : Infinity;
  }

  claim(x: Var, relation: Relation, value: number, through: number = value): void {
    this.pruned = x;
    this.relation = relation;
    this.value = value;
    this.through = through;
  }

  min(x: Var): number {
    return this.trail.boundAt(codeOf(x, AT_LEAST), this.time);
  }

  max(x: Var): number {
    return this.trail.boundAt(codeOf(x, AT_MOST), this.time);
  }

  isFixed(x: Var): boolean {
    return this.min(x) === this.max(x);
  }

  contains(x: Var, value: number): boolean {
    return value >= this.min(x) && value <= this.max(x) && !this.trail.wasHole(x, value, this.time);
  }

  whenLost(x: Var, value: number): number {
    const loss = this.trail.lossOf(x, value);
    return loss < this.time ? loss : Infinity;
  }

  rootMin(x: Var): number {
    return this.trail.rootBound(codeOf(x, AT_LEAST));
  }

  rootMax(x: Var): number {
    return this.trail.rootBound(codeOf(x, AT_MOST));
  }

  atLeast(x: Var, bound: number): void {
    if (bound > this.rootMin(x)) this.atoms.push(codeOf(x, AT_LEAST), bound);
  }

  atMost(x: Var, bound: number): void {
    if (bound < this.rootMax(x)) this.atoms.push(codeOf(x, AT_MOST), bound);
  }

  bounds(x: Var): void {
    this.atLeast(x, this.min(x));
    this.atMost(x, this.max(x));
  }

  lacks(x: Var, first: number, last: number = first): void {
    const rootMin = this.rootMin(x);
    const rootMax = this.rootMax(x);
    let from = Math.max(first, rootMin);
    let to = Math.min(last, rootMax);
    if (from < to) {
      const min = Math.min(this.min(x), to + 1);
      if (from < min && (from === rootMin || min - from > MOST_LISTED))
        this.atLeast(x, (from = min));
      const max = Math.max(this.max(x), from - 1);
      if (to > max && (to === rootMax || to - max > MOST_LISTED)) this.atMost(x, (to = max));
    }
    if (to - from > LONGEST_WALK) {
      for (; from < this.min(x); from++) this.atoms.push(codeOf(x, NOT_EQUAL), from);
      for (; to > this.max(x); to--) this.atoms.push(codeOf(x, NOT_EQUAL), to);
    }
    this.holes(x, from, to);
  }

  domain(x: Var): void {
    this.bounds(x);
    this.holes(x, this.min(x), this.max(x), true);
  }

  add({ variable: x, relation, value, through }: Atom): void {
    if (relation === '!=') return this.lacks(x, value, through);
    if (relation !== '<=') this.atLeast(x, value);
    if (relation !== '>=') this.atMost(x, value);
  }

  /** The values in `from..to` were all holes or, if `isSparse`, some were. */
  holes(x: Var, from: number, to: number, isSparse: boolean = false): void {
    const { trail, atoms, time } = this;
    const code = codeOf(x, NOT_EQUAL);
    if (!isSparse && to - from <= LONGEST_WALK) {
      for (let value = from; value <= to; value++) atoms.push(code, value);
      return;
    }
    for (let entry = trail.newestWith(code); entry >= 0; entry = trail.previous(entry)) {
      if (entry < time && trail.value(entry) <= to && trail.other(entry) >= from)
        atoms.push(code, trail.value(entry));
    }
  }
}

const NOTHING_READ: Explanation<'given'> = { kind: 'given', read: [], bounds: [] };

/** For a reason that cannot be recalled, and so is asked at every pruning. It keeps nothing. */
export class HurriedPremises extends Premises {
  /** Whether the argument rests on an atom of the pruned variable. */
  restsOnPruned = false;

  constructor(
    private readonly antecedents: Antecedents,
    domains: Domains,
    pruned?: Var,
    removed?: readonly Range[],
    claim?: Atom | null,
  ) {
    super(domains, pruned, removed, claim);
    this.isHurried = true;
  }

  override atLeast(x: Var, bound: number): void {
    if (x === this.pruned) this.restsOnPruned = true;
    this.antecedents.atLeast(x, bound);
  }

  override atMost(x: Var, bound: number): void {
    if (x === this.pruned) this.restsOnPruned = true;
    this.antecedents.atMost(x, bound);
  }

  override lacks(x: Var, from: number, to: number = from): void {
    if (x === this.pruned) this.restsOnPruned = true;
    this.antecedents.lacks(x, from, to);
  }

  override given(): Explanation<'given'> {
    return NOTHING_READ;
  }
}
