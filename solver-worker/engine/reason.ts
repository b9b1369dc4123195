import type { Relation } from '../run.ts';
import type { Atom } from './atoms.ts';
import type { Domains, Var } from './domains.ts';
import { normalizeRanges, type Range, rangesSize, subtractRanges } from './ranges.ts';

/**
 * The named fields of each kind of explanation. A constraint adds its own kinds, by merging a
 * declaration into this one. A field is a number, a list of numbers, a Boolean, a string or null.
 */
export interface ExplanationKinds {
  /** The atoms say it all. `bounds` has the min and the max of each variable that was `read`. */
  given: { read: readonly Var[]; bounds: readonly number[] };
  /** Each of `members` must lie beyond the one before it, and the first beyond the last. */
  cycle: { members: readonly Var[] };
  /** The atoms of a learnt nogood cannot all hold. Nogoods are numbered from 1. */
  nogood: { number: number };
}

export type ExplanationKind = keyof ExplanationKinds;

/** A reason, proof or witness in the constraint's own terms, for its sentence and its picture. */
export type Explanation<Kind extends ExplanationKind = ExplanationKind> = {
  [K in Kind]: { readonly kind: K } & Readonly<ExplanationKinds[K]>;
}[Kind];

/** Version 1 traces spell each kind as two lists. The entry of a released kind must never change. */
export type Listings<Kind extends ExplanationKind> = {
  readonly [K in Kind]: (
    explanation: Explanation<K>,
  ) => readonly [variables: readonly Var[], values: readonly number[]];
};

/**
 * Why a domain may be narrowed, or a propagator may fail. Every such call takes one, and nothing is
 * worked out unless somebody asks. It is asked during that call, before anything changes, so it may
 * read its propagator's working state; it must change nothing that propagation depends on.
 */
export interface Reason {
  /**
   * Adds atoms that hold now, and that with the constraint and the declared domains imply the
   * bound or value asked for, the loss of `why.removed` if a set was asked for, or the failure.
   * If they rule out other values than that, it says so with `why.rulesOut`.
   * @param detail What the call passed along, such as the index of a task.
   */
  explain(why: Premises, detail: number): Explanation;
  /**
   * The atoms alone, for learning, which then asks only if a conflict leads back to the call. By
   * then the domains have moved on, so it reads nothing that changes but through `past`.
   */
  recall?(past: Past, detail: number): void;
}

/** The domains as they were at a pruning or a failure, and the atoms that it rests on. */
export interface Past {
  /** `NO_VARIABLE` in a failure. */
  readonly pruned: Var;
  /** With `value`, what the atoms must imply: the call's claim, or something weaker. */
  readonly relation: Relation;
  readonly value: number;
  /** The values that the claim rules out, unless it is `=`. Of a removal, only those that go count. */
  readonly from: number;
  readonly to: number;

  min(x: Var): number;
  max(x: Var): number;
  isFixed(x: Var): boolean;
  contains(x: Var, value: number): boolean;
  /** Orders the losses of values in time. It is -1 at the root, and infinite if `x` still had it. */
  whenLost(x: Var, value: number): number;
  /** The bounds that hold without any decision. */
  rootMin(x: Var): number;
  rootMax(x: Var): number;

  // Each adds atoms, which must have held then.
  atLeast(x: Var, bound: number): void;
  atMost(x: Var, bound: number): void;
  bounds(x: Var): void;
  lacks(x: Var, from: number, to?: number): void;
  /** All that `x` had lost: the last resort. */
  domain(x: Var): void;
}

export const NO_VARIABLE = -1;

/** A longer run of missing values is one atom. */
const MOST_SPELT_OUT = 256;

/** What the atoms on one variable say together. */
interface Known {
  min: number;
  max: number;
  readonly holes: Range[];
}

/** Collects the atoms of one reason. It leaves out constants, repeats and what a bound subsumes. */
export class Premises {
  private readonly known = new Map<Var, Known>();
  /** Whether the pruned variable would lose its last value, which makes the event a failure. */
  readonly empties: boolean;
  /** Whether a reason is wanted at every pruning, so that none is worth minimising. */
  isHurried = false;
  private covered: readonly Range[] | null = null;

  /**
   * @param pruned The variable being narrowed; none for a verdict or an outright failure.
   * @param removed The values that it is about to lose, which may be all.
   * @param claim The atom that was asked for, unless a set of values was.
   */
  constructor(
    readonly domains: Domains,
    readonly pruned: Var = NO_VARIABLE,
    readonly removed: readonly Range[] = [],
    readonly claim: Atom | null = null,
  ) {
    this.empties = removed.length > 0 && rangesSize(removed) === domains.size(pruned);
  }

  /** An empty reason for the same event. */
  draft(): Premises {
    return new Premises(this.domains, this.pruned, this.removed, this.claim);
  }

  /**
   * The values of the pruned variable that the atoms rule out: all that go against the claim, or
   * else those that go. A failure also rests on the variable having no others.
   */
  get ruledOut(): readonly Range[] {
    const { domains, pruned, removed, claim, covered } = this;
    if (covered !== null) return covered;
    return claim === null ? removed : against(claim, domains.declared(pruned));
  }

  /** Says that the atoms rule out these values instead. They include those that go. */
  rulesOut(values: readonly Range[]): void {
    this.covered = values;
  }

  /** Whether the atoms may fall short of the claim. */
  get isWeakened(): boolean {
    return this.covered !== null;
  }

  /** Whether the atom holds from the start, and so blames no step. */
  isDeclared(atom: Atom): boolean {
    const { domains } = this;
    const { variable: x, relation, value } = atom;
    if (relation === '!=') {
      const { through = value } = atom;
      return domains.declared(x).every((range) => range[1] < value || range[0] > through);
    }
    return (
      (relation === '<=' || value <= domains.declaredMin(x)) &&
      (relation === '>=' || value >= domains.declaredMax(x))
    );
  }

  /**
   * The values of `x` that the argument must rule out or allow for: those that go if it is being
   * pruned, else its domain. An atom on the pruned variable need only hold for those that go.
   */
  supposed(x: Var): readonly Range[] {
    return x === this.pruned ? this.removed : this.domains.ranges(x);
  }

  /** `x >= bound`. A weaker bound than the present one blames an earlier step, or none. */
  atLeast(x: Var, bound: number): void {
    if (bound < this.domains.declaredMin(x)) return;
    const known = this.of(x);
    known.min = Math.max(known.min, bound);
  }

  atMost(x: Var, bound: number): void {
    if (bound > this.domains.declaredMax(x)) return;
    const known = this.of(x);
    known.max = Math.min(known.max, bound);
  }

  /** The present lower bound. */
  min(x: Var): void {
    if (this.domains.lower(x) > -Infinity) this.atLeast(x, this.domains.min(x));
  }

  max(x: Var): void {
    if (this.domains.upper(x) < Infinity) this.atMost(x, this.domains.max(x));
  }

  /** Both present bounds, which for a fixed variable make `x = value`. */
  bounds(x: Var): void {
    this.min(x);
    this.max(x);
  }

  /** `x` has no value in `from..to`. The ends may be infinite. */
  lacks(x: Var, from: number, to: number = from): void {
    const { domains } = this;
    if (to < domains.declaredMin(x) || from > domains.declaredMax(x)) return;
    const declared = domains.declared(x);
    const lost = clipped(declared, from, to);
    if (lost.length === 0) return;
    const [first, last] = [lost[0][0], lost[lost.length - 1][1]];
    const isWide = rangesSize(lost) > MOST_SPELT_OUT;
    if (from === to) this.of(x).holes.push([from, to]);
    else if (first === declared[0][0] || (isWide && last < domains.min(x)))
      this.atLeast(x, last + 1);
    else if (last === domains.declaredMax(x) || (isWide && first > domains.max(x)))
      this.atMost(x, first - 1);
    else this.of(x).holes.push(...lost);
  }

  /** `x` has no value outside `values`. */
  within(x: Var, values: readonly Range[]): void {
    let from = -Infinity;
    for (const [min, max] of values) {
      this.lacks(x, from, min - 1);
      from = max + 1;
    }
    this.lacks(x, from, Infinity);
  }

  /** Each variable lies within `values`, but for up to `slack` of them. Returns the slack left. */
  confine(variables: readonly Var[], values: readonly Range[], slack: number = 0): number {
    for (const x of variables) {
      if (subtractRanges(this.domains.declared(x), values).length === 0) continue;
      if (slack > 0) slack--;
      else this.within(x, values);
    }
    return slack;
  }

  /** All that `x` has lost: the last resort. */
  domain(x: Var): void {
    this.within(x, this.domains.ranges(x));
  }

  add({ variable: x, relation, value, through }: Atom): void {
    if (relation === '!=') return this.lacks(x, value, through);
    if (relation !== '<=') this.atLeast(x, value);
    if (relation !== '>=') this.atMost(x, value);
  }

  /** The explanation that only recites the atoms added so far. */
  given(): Explanation<'given'> {
    const { domains } = this;
    const read: Var[] = [];
    const bounds: number[] = [];
    for (const x of this.known.keys()) {
      if (domains.isConstant(x)) continue;
      read.push(x);
      bounds.push(domains.min(x), domains.max(x));
    }
    return { kind: 'given', read, bounds };
  }

  /** By variable, in the order of their first mention. */
  atoms(): Atom[] {
    const atoms: Atom[] = [];
    this.known.forEach((known, variable) => {
      if (!this.domains.isConstant(variable)) this.spell(variable, known, atoms);
    });
    return atoms;
  }

  private spell(variable: Var, { min, max, holes }: Known, atoms: Atom[]): void {
    const { domains } = this;
    const least = Math.max(min, domains.declaredMin(variable));
    const greatest = Math.min(max, domains.declaredMax(variable));
    if (least === greatest) return void atoms.push({ variable, relation: '=', value: least });
    const inside = clipped(holes.length > 1 ? normalizeRanges(holes) : holes, min, max);
    if (least === 0 && greatest === 1 && inside.length > 0) {
      return void atoms.push({ variable, relation: '=', value: 1 - inside[0][0] });
    }
    if (min > -Infinity) atoms.push({ variable, relation: '>=', value: min });
    if (max < Infinity) atoms.push({ variable, relation: '<=', value: max });
    for (const [from, to] of inside) {
      if (to - from >= MOST_SPELT_OUT)
        atoms.push({ variable, relation: '!=', value: from, through: to });
      else
        for (let value = from; value <= to; value++)
          atoms.push({ variable, relation: '!=', value });
    }
  }

  private of(x: Var): Known {
    let known = this.known.get(x);
    if (known === undefined)
      this.known.set(x, (known = { min: -Infinity, max: Infinity, holes: [] }));
    return known;
  }
}

/** Those of `values` that go against a claim. */
function against({ relation, value }: Atom, values: readonly Range[]): Range[] {
  if (relation === '=') return subtractRanges(values, [[value, value]]);
  if (relation === '!=') return clipped(values, value, value);
  return relation === '<='
    ? clipped(values, value + 1, Infinity)
    : clipped(values, -Infinity, value - 1);
}

/** Those of `values` in `from..to`. Every traced step comes here, so it spares the general intersection. */
function clipped(values: readonly Range[], from: number, to: number): Range[] {
  const inside: Range[] = [];
  for (const range of values) {
    const min = Math.max(range[0], from);
    const max = Math.min(range[1], to);
    if (min <= max) inside.push([min + 0, max + 0]);
  }
  return inside;
}
