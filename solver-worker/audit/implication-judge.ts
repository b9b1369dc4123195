import { allows, type Atom, excludedBy, negate } from '../engine/atoms.ts';
import type { Var } from '../engine/domains.ts';
import { intersectRanges, type Range, subtractRanges } from '../engine/ranges.ts';
import { decode, isBound } from '../learning/atom-codes.ts';
import { type Entry, NONE } from '../learning/atom-trail.ts';
import { Implications, type TrailListener } from '../learning/implications.ts';
import { Found } from './findings.ts';
import type { Box } from './instance.ts';
import type { Oracle } from './oracle.ts';
import { type Built, readBox, type Setup, settle } from './subject.ts';

/** By variable of the engine, auxiliaries and constants included. */
type AllDomains = readonly (readonly Range[])[];

interface Antecedent {
  readonly atom: Atom;
  /** Where learning finds it on the trail. */
  readonly entry: Entry;
}

/** Of a bound that moved further, only the strongest and the weakest steps are judged. */
const MOST_CLAIMS = 6;

const DEAF: TrailListener = { changed: () => {}, cuttingBackTo: () => {}, overflowed: () => {} };

/**
 * Judges the atoms that learning gets, which are recalled or hurried and so not those of a trace.
 * Each must have held earlier, and with the root's domains they must imply their entry or failure.
 *
 * The ground definition knows nothing of auxiliaries, so they are judged in two ways: an atom on one
 * stands for its own antecedents, and in a solution they are whatever propagation makes them.
 */
export class ImplicationJudge {
  private readonly implications: Implications;
  private readonly rootBox: Box;
  private readonly root: AllDomains;
  private readonly passed = new Set<string>();
  private readonly completions = new Map<string, AllDomains>();
  private spare: Built | null = null;

  /** Records from the engine's present fixpoint on. */
  constructor(
    private readonly built: Built,
    private readonly mode: Setup['mode'],
    private readonly oracle: Oracle,
    private readonly buildAnother: () => Built,
  ) {
    this.rootBox = readBox(built);
    this.root = allDomains(built);
    this.implications = built.engine.recorder = new Implications(built.engine, DEAF);
  }

  /** Call after each propagation. Old entries are asked again, since the domains have moved on. */
  judge(hasFailed: boolean): void {
    const { implications } = this;
    const { trail } = implications;
    const domains = [...this.root];
    for (let entry = 0; entry < trail.size; entry++) {
      const claims = this.claimsOf(entry);
      for (const claim of implications.isDecided(entry) ? [] : claims) {
        implications.pushAntecedents(entry, claim.value);
        this.judgePushed(claim, entry, domains);
      }
      const x = claims[0].variable;
      domains[x] = subtractRanges(domains[x], excludedBy(claims[0]));
    }
    if (hasFailed) {
      implications.pushConflict();
      this.judgePushed(null, trail.size, domains);
    } else if (String(domains) !== String(allDomains(this.built))) {
      throw new Error('The trail of atoms does not add up to the domains.');
    }
  }

  /** The entry's atom, and then weaker bounds that became true with it. */
  private claimsOf(entry: Entry): Atom[] {
    const { trail } = this.implications;
    const [code, value, other] = [trail.code(entry), trail.value(entry), trail.other(entry)];
    if (trail.isRange(entry)) return [{ ...decode(code, value), through: other }];
    const count = isBound(code) ? Math.abs(other - value) : 1;
    const length = Math.min(count, MOST_CLAIMS);
    return Array.from({ length }, (_, i) => {
      const weakening = 2 * i < length ? i : count - length + i;
      return decode(code, value + weakening * Math.sign(other - value));
    });
  }

  /** @param claim Null for a failure. */
  private judgePushed(claim: Atom | null, time: Entry, before: AllDomains): void {
    let atoms = this.implications.atoms.decoded();
    const object = (against: number[] | null): Found =>
      new Found({ kind: 'wrong-antecedents', claim, atoms, against });
    if (!atoms.every((atom) => holdsIn(before, atom))) throw object(null);
    const antecedents = this.takePushed();
    atoms = antecedents.map(({ atom }) => atom);
    if (antecedents.some(({ entry }) => entry >= time)) throw object(null);

    // Of a wide hole, the atoms answer only for the values that were still there.
    const denials = claim === null ? [[]] : denialsOf(claim, before);
    for (const denial of denials) {
      const against =
        this.findSolution([...atoms, ...denial]) ??
        (denial.every((atom) => !this.isAuxiliary(atom))
          ? this.findSolution([...this.withoutAuxiliaries(antecedents), ...denial])
          : null);
      if (against !== null) throw object(against);
    }
  }

  /** One value of a wide hole stands for all of it. */
  private takePushed(): Antecedent[] {
    const { atoms, trail } = this.implications;
    const { words } = atoms;
    const pushed = atoms.decoded().map((atom, i) => {
      const entry = trail.locate(words[2 * i], words[2 * i + 1]);
      const isRange = entry !== NONE && trail.isRange(entry);
      return { atom: isRange ? this.claimsOf(entry)[0] : atom, entry };
    });
    atoms.top = 0;
    return pushed;
  }

  private withoutAuxiliaries(antecedents: readonly Antecedent[]): Atom[] {
    const { implications } = this;
    const pending = [...antecedents];
    const resolved = new Set([NONE]);
    // The list grows as it is walked.
    for (const { atom, entry } of pending) {
      if (!this.isAuxiliary(atom) || resolved.has(entry)) continue;
      resolved.add(entry);
      implications.pushAntecedents(entry, implications.trail.value(entry));
      pending.push(...this.takePushed());
    }
    return pending.map(({ atom }) => atom).filter((atom) => !this.isAuxiliary(atom));
  }

  /** A solution within the root's domains, with B last, in which all the atoms hold. */
  private findSolution(atoms: readonly Atom[]): number[] | null {
    const key = atoms
      .map(({ variable, relation, value, through }) => `${variable}${relation}${value}:${through}`)
      .join();
    if (this.passed.has(key)) return null;
    const box = this.rootBox.map((values, i) => {
      const own = atoms.filter(({ variable }) => variable === this.built.variables[i]);
      return values.filter((value) => own.every((atom) => allows(atom, value)));
    });
    const others = atoms.filter((atom) => this.isAuxiliary(atom));
    const solution = this.findIn(box, others);
    if (solution === null) this.passed.add(key);
    return solution;
  }

  private findIn(box: Box, onAuxiliaries: readonly Atom[]): number[] | null {
    const solution = this.anySolution(box);
    if (solution === null || onAuxiliaries.length === 0) return solution;
    const completion = this.complete(solution);
    if (onAuxiliaries.every((atom) => holdsIn(completion, atom))) return solution;
    // The rest of the box, by the first variable that differs from this solution.
    for (let x = 0; x < box.length; x++) {
      const part = box.map((values, i) =>
        i > x ? values : values.filter((value) => (value === solution[i]) === i < x),
      );
      const other = this.findIn(part, onAuxiliaries);
      if (other !== null) return other;
    }
    return null;
  }

  private anySolution(box: Box): number[] | null {
    const own = box.slice(0, -1);
    for (const b of box[own.length]) {
      const tuple =
        this.oracle.find(own, b === 1) ??
        (b === 0 && this.mode === 'half' ? this.oracle.find(own, true) : null);
      if (tuple !== null) return [...tuple, b];
    }
    return null;
  }

  /** B goes first, so that its side is posted. */
  private complete(solution: readonly number[]): AllDomains {
    let completion = this.completions.get(String(solution));
    if (completion !== undefined) return completion;
    if (this.spare === null) settle((this.spare = this.buildAnother()));
    const { engine, variables } = this.spare;
    const fix = (x: Var, i: number): boolean => engine.impose(x, '=', solution[i]);
    engine.pushLevel();
    const isKept =
      fix(variables[variables.length - 1], variables.length - 1) &&
      settle(this.spare) !== null &&
      variables.every(fix) &&
      settle(this.spare) !== null;
    if (!isKept) throw new Error(`Propagation refuses the solution ${String(solution)}.`);
    this.completions.set(String(solution), (completion = allDomains(this.spare)));
    engine.popLevel();
    return completion;
  }

  private isAuxiliary({ variable }: Atom): boolean {
    return this.built.engine.auxiliaries.has(variable);
  }
}

function allDomains({ engine }: Built): AllDomains {
  return Array.from({ length: engine.variableCount }, (_, x) => engine.ranges(x));
}

function holdsIn(domains: AllDomains, atom: Atom): boolean {
  return intersectRanges(domains[atom.variable], excludedBy(atom)).length === 0;
}

/** The ways for a claim to be false. */
function denialsOf(claim: Atom, before: AllDomains): Atom[][] {
  if (claim.through === undefined) return [[negate(claim)]];
  const { variable } = claim;
  return intersectRanges(before[variable], excludedBy(claim)).map(([min, max]) => [
    { variable, relation: '>=', value: min },
    { variable, relation: '<=', value: max },
  ]);
}
