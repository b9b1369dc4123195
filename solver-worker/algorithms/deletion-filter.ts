import { type Atom, excludedBy } from '../engine/atoms.ts';
import type { DomainOf, Var } from '../engine/domains.ts';
import { type Range, subtractRanges } from '../engine/ranges.ts';
import type { Premises } from '../engine/reason.ts';

/** The most that the tests for one reason may cost together: well under a millisecond. */
const EFFORT = 20_000;

/** A constraint's own test of feasibility, on domains that are not the engine's. */
export interface Refuter {
  /** Roughly the steps that one test takes. Infinite if testing could not shorten a reason. */
  readonly cost: number;
  /** Whether `x = v` is worth trying as one bound, which may blame an earlier step. */
  readonly splitsValues?: boolean;
  /** True only if the constraint has no solution within these domains, of which none is empty. */
  refutes(domainOf: DomainOf): boolean;
}

/**
 * The deletion filter (Chinneck and Dravnieks, 1991). It adds the atoms of a sound argument, less
 * each one without which the refuter still succeeds, as far as the effort reaches. An argument made
 * on the present domains misses what the declared ones settle by themselves.
 */
export function explainMinimally<Result>(
  why: Premises,
  refuter: Refuter,
  argue: (draft: Premises) => Result,
): Result {
  if (why.isHurried || refuter.cost > EFFORT) return argue(why);
  const draft = why.draft();
  const result = argue(draft);
  const { pruned, empties } = why;
  // A failure rests on what the emptied variable has lost, so those atoms are candidates too.
  if (empties) draft.within(pruned, draft.ruledOut);
  const drafted = draft.atoms();
  const box = new Box(why, drafted);
  const isShorter = box.filter(refuter);

  for (const atom of drafted) {
    // An atom that the declaration makes true blames no step, and lets a sentence name its variable.
    if (why.isDeclared(atom)) why.add(atom);
    else if (!empties || atom.variable !== pruned) box.addKept(atom);
  }
  if (empties) why.rulesOut(box.domainOf(pruned));
  else if (draft.isWeakened || (isShorter && !box.impliesClaim(refuter))) why.rulesOut(why.removed);
  return result;
}

/** For an argument that is tight as it is, unless it empties the domain. */
export function explainFailureMinimally<Result>(
  why: Premises,
  refuter: Refuter,
  argue: (draft: Premises) => Result,
): Result {
  return why.empties ? explainMinimally(why, refuter, argue) : argue(why);
}

/** Where a counterexample would have to lie: the declared domains, narrowed by the kept atoms. */
class Box {
  private readonly kept = new Map<Var, readonly Atom[]>();
  private readonly values = new Map<Var, readonly Range[]>();
  /** The values of the pruned variable that are on trial. */
  private suspects: readonly Range[];
  private testsLeft = 0;

  readonly domainOf: DomainOf = (x) => this.values.get(x) ?? this.why.domains.declared(x);

  constructor(
    private readonly why: Premises,
    atoms: readonly Atom[],
  ) {
    const { domains, pruned, removed, empties } = why;
    this.suspects = empties ? domains.declared(pruned) : removed;
    for (const atom of atoms) {
      if (why.isDeclared(atom)) continue;
      this.kept.set(atom.variable, [...(this.kept.get(atom.variable) ?? []), atom]);
    }
    if (removed.length > 0) this.values.set(pruned, this.suspects);
    for (const [x, own] of this.kept) this.keep(x, own);
  }

  /** Whole variables go first, as they gain the most. Returns whether anything went. */
  filter(refuter: Refuter): boolean {
    const { kept } = this;
    this.testsLeft = Math.floor(EFFORT / refuter.cost);
    if (kept.size > this.testsLeft) return false;
    let isShorter = false;
    const attempt = (x: Var, atoms: readonly Atom[]): void => {
      if (this.tryKeeping(x, atoms, refuter)) isShorter = true;
    };
    for (const x of kept.keys()) attempt(x, []);
    for (const [x, atoms] of kept) {
      for (const atom of atoms) {
        const others = this.atomsOn(x).filter((other) => other !== atom);
        if (others.length > 0) attempt(x, others);
      }
    }
    for (const [x, [atom]] of refuter.splitsValues ? kept : []) {
      if (atom?.relation !== '=') continue;
      attempt(x, [{ ...atom, relation: '>=' }]);
      if (this.atomsOn(x)[0] === atom) attempt(x, [{ ...atom, relation: '<=' }]);
    }
    return isShorter;
  }

  /** Whether the atoms also rule out what the pruned variable lost earlier beyond its new bound. */
  impliesClaim(refuter: Refuter): boolean {
    const { pruned, claim, ruledOut, removed } = this.why;
    if (claim === null || subtractRanges(ruledOut, removed).length === 0) return true;
    this.suspects = ruledOut;
    this.keep(pruned, this.atomsOn(pruned));
    return refuter.refutes(this.domainOf);
  }

  /** Adds to the reason what is left of a drafted atom. */
  addKept(drafted: Atom): void {
    const atoms = this.atomsOn(drafted.variable);
    if (drafted.relation === '=' && atoms.length > 0) this.why.add(atoms[0]);
    else if (atoms.includes(drafted)) this.why.add(drafted);
  }

  private atomsOn(x: Var): readonly Atom[] {
    return this.kept.get(x) ?? [];
  }

  private tryKeeping(x: Var, atoms: readonly Atom[], refuter: Refuter): boolean {
    if (this.testsLeft-- <= 0) return false;
    const [before, values] = [this.atomsOn(x), this.domainOf(x)];
    this.keep(x, atoms);
    if (refuter.refutes(this.domainOf)) return true;
    this.kept.set(x, before);
    this.values.set(x, values);
    return false;
  }

  private keep(x: Var, atoms: readonly Atom[]): void {
    const { domains, pruned } = this.why;
    let values = x === pruned ? this.suspects : domains.declared(x);
    for (const atom of atoms) values = subtractRanges(values, excludedBy(atom));
    this.kept.set(x, atoms);
    this.values.set(x, values);
  }
}
