import { type Atom, excludedBy } from '../engine/atoms.ts';
import type { Domains, Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';
import { intersectRanges, type Range, subtractRanges } from '../engine/ranges.ts';
import { type Explanation, Premises, type Reason } from '../engine/reason.ts';

/** A larger call keeps its argument as it is. */
const MOST_VARIABLES = 32;
/** The variables and atoms that all the tests of one reason may read together. */
const EFFORT = 2000;

/** Nobody observes a scratch engine. */
const UNASKED: Reason = { explain: (why) => why.given() };

/** Sets up, on copies of the variables, a sound test that their domains leave no solution. */
export type Refuter = (scratch: Engine, copyOf: (x: Var) => Var) => () => boolean;

/** Cites that each variable lies within `values`, but for up to `slack` of them. Returns the slack left. */
export function confine(
  why: Premises,
  variables: readonly Var[],
  values: readonly Range[],
  slack: number = 0,
): number {
  for (const x of variables) {
    if (subtractRanges(why.domains.declared(x), values).length === 0) continue;
    if (slack > 0) slack--;
    else why.within(x, values);
  }
  return slack;
}

/**
 * Deletion-based minimization of a reason. An argument made on the present domains misses what the
 * declared ones already settle, so each of its atoms is dropped if a test succeeds without it.
 */
export class Minimizer {
  /** Made for the first reason, so that a run that asks for none never pays for it. */
  private trial: Trial | null = null;

  constructor(
    private readonly scope: readonly Var[],
    private readonly refuter: Refuter,
  ) {}

  /** Adds to `why` what is needed of the atoms that `argue` gives, which must be a whole reason. */
  explain(why: Premises, argue: (draft: Premises) => Explanation): Explanation {
    const { scope } = this;
    if (scope.length > MOST_VARIABLES) return argue(why);
    const { domains } = why;
    const draft = new Premises(domains, why.pruned, why.removed, why.claim);
    const explanation = argue(draft);
    let kept = draft
      .atoms()
      .flatMap(asBounds)
      .filter((atom) => intersectRanges(domains.declared(atom.variable), excludedBy(atom)).length);
    const tests = EFFORT / (scope.length + kept.length);
    for (const group of deletions(kept).slice(0, tests)) {
      const rest = kept.filter((atom) => !group.includes(atom));
      if (rest.length === kept.length) continue;
      this.trial ??= new Trial(domains, scope, this.refuter);
      if (this.trial.refutes(why, rest)) kept = rest;
    }
    for (const atom of kept) why.add(atom);
    return explanation;
  }
}

function asBounds(atom: Atom): Atom[] {
  if (atom.relation !== '=') return [atom];
  return [
    { ...atom, relation: '>=' },
    { ...atom, relation: '<=' },
  ];
}

/** Whole variables first, as they gain the most; then single atoms. */
function deletions(atoms: readonly Atom[]): Atom[][] {
  const groups: Atom[][] = [];
  for (const atom of atoms) {
    const last = groups.at(-1);
    if (last?.[0].variable === atom.variable) last.push(atom);
    else groups.push([atom]);
  }
  const shared = groups.filter((group) => group.length > 1).flat();
  return [...groups, ...shared.map((atom) => [atom])];
}

/** A scratch engine with the declared domains, and the test on it. */
class Trial {
  private readonly scratch = new Engine();
  private readonly copies = new Map<Var, Var>();
  private readonly test: () => boolean;

  constructor(domains: Domains, scope: readonly Var[], refuter: Refuter) {
    const { scratch, copies } = this;
    for (const x of new Set(scope)) copies.set(x, scratch.addVariable(domains.declared(x)));
    this.test = refuter(scratch, (x) => copies.get(x) as Var);
    // Leaving the root copies every domain, so it is left once.
    scratch.pushLevel();
  }

  /** Whether the atoms leave no solution that goes against the pruning, if there is one. */
  refutes({ pruned, removed, claim }: Premises, atoms: readonly Atom[]): boolean {
    const { scratch, copies } = this;
    scratch.pushLevel();
    const copy = copies.get(pruned);
    if (copy !== undefined) scratch.restrict(copy, claim ? excludedBy(claim) : removed, UNASKED);
    for (const atom of atoms) {
      for (const [from, to] of excludedBy(atom))
        scratch.removeRange(copies.get(atom.variable) as Var, from, to, UNASKED);
    }
    const isRefuted = this.test();
    scratch.popLevel();
    return isRefuted;
  }
}
