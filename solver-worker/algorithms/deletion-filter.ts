import { type Atom, excludedBy } from '../engine/atoms.ts';
import type { DomainOf, Var } from '../engine/domains.ts';
import { intersectRanges, type Range, subtractRanges } from '../engine/ranges.ts';
import { Premises } from '../engine/reason.ts';

/** The most that the tests for one reason may cost together: well under a millisecond. */
const EFFORT = 20_000;

/** A constraint's own test of feasibility, on domains that are not the engine's. */
export interface Refuter {
  /** Roughly the steps that one test takes. Infinite if testing could not shorten a reason. */
  readonly cost: number;
  /** True only if the constraint has no solution within these domains, of which some may be empty. */
  refutes(domainOf: DomainOf): boolean;
}

/**
 * Adds the atoms of a sound argument, less each one that the rest and the declared domains make
 * needless. Where that would take too long to find out, it adds them all.
 */
export function explainMinimally(
  why: Premises,
  refuter: Refuter,
  argue: (draft: Premises) => void,
): void {
  if (refuter.cost > EFFORT) return argue(why);
  const draft = new Premises(why.domains, why.pruned, why.removed, why.claim);
  argue(draft);
  const atoms = draft.atoms();
  if (atoms.length * refuter.cost > EFFORT) return argue(why);

  const kept = new Set(atoms);
  const narrowed = new Map<Var, readonly Range[]>();
  const domainOf: DomainOf = (x) => narrowed.get(x) ?? why.domains.declared(x);
  const narrow = (x: Var): void => void narrowed.set(x, valuesUnder(why, x, kept));
  if (why.removed.length > 0) narrow(why.pruned);
  for (const { variable } of atoms) narrow(variable);
  for (const atom of atoms) {
    kept.delete(atom);
    narrow(atom.variable);
    if (!isDeclared(why, atom) && refuter.refutes(domainOf)) continue;
    kept.add(atom);
    narrow(atom.variable);
    why.add(atom);
  }
}

/** Such an atom blames no step, and lets a sentence name its variable. */
function isDeclared({ domains }: Premises, atom: Atom): boolean {
  return intersectRanges(domains.declared(atom.variable), excludedBy(atom)).length === 0;
}

/** The values that a counterexample could give `x`. */
function valuesUnder(why: Premises, x: Var, atoms: Iterable<Atom>): readonly Range[] {
  let values = why.domains.declared(x);
  if (x === why.pruned)
    values = intersectRanges(values, why.claim === null ? why.removed : excludedBy(why.claim));
  for (const atom of atoms)
    if (atom.variable === x) values = subtractRanges(values, excludedBy(atom));
  return values;
}
