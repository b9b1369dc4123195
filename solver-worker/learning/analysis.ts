import { grown } from '../engine/arrays.ts';
import type { Atom } from '../engine/atoms.ts';
import {
  AT_LEAST,
  AT_MOST,
  AtomStack,
  codeOf,
  EQUAL,
  isBound,
  NOT_EQUAL,
  opposite,
  relationOf,
  subsumes,
  variableOf,
} from './atom-codes.ts';
import { type AtomTrail, type Entry, NONE } from './atom-trail.ts';
import { Cut } from './cut.ts';
import type { Implications } from './implications.ts';
import { Minimiser } from './minimiser.ts';

/**
 * Conflict analysis. From a failure's atoms it resolves the latest with its reason until one alone
 * is left of the deepest level: the first unique implication point.
 */
export class Analysis {
  /** Atoms that cannot all hold: the implication point, then the deepest of the others. */
  readonly nogood = new AtomStack();
  /** The level of the implication point, and the one at which the nogood first prunes. */
  conflictLevel = 0;
  assertingLevel = 0;
  /** The number of levels among the nogood's atoms: its literal block distance. */
  levels = 0;
  readonly cut: Cut;
  /** The entries that were resolved, in order. */
  readonly resolved: Entry[] = [];

  private readonly trail: AtomTrail;
  readonly minimiser: Minimiser;
  private levelSeenAt = new Int32Array(64);
  private count = 0;

  constructor(
    private readonly implications: Implications,
    variableCount: number,
  ) {
    this.trail = implications.trail;
    this.cut = new Cut(this.trail);
    this.minimiser = new Minimiser(implications, this.cut, variableCount);
  }

  /**
   * Analyses the latest failure. Returns false, with no nogood, if it turns out to lie at
   * `conflictLevel <= floor`: those levels hold atoms that have no reason.
   */
  analyse(floor: number): boolean {
    const { implications, trail, cut, resolved } = this;
    this.count++;
    cut.clear();
    resolved.length = 0;
    implications.atoms.top = 0;
    if (trail.level > 0) implications.pushConflict();
    this.needPushed(trail.size);

    for (let entry = trail.size - 1; entry >= 0; entry--) {
      if (!cut.has(entry)) continue;
      this.conflictLevel = trail.levelOf(entry);
      if (this.conflictLevel <= floor) return false;
      if (!this.isImplicationPoint(entry)) this.resolve(entry);
      else return this.conclude(entry);
    }
    this.conflictLevel = 0;
    return false;
  }

  /** The levels whose decisions make an atom true, in order. */
  levelsBehind(atom: Atom): number[] {
    const { implications, trail, cut } = this;
    const levels = new Set<number>();
    cut.clear();
    implications.atoms.top = 0;
    implications.pushAtom(atom);
    this.needPushed(trail.size);
    for (let entry = trail.size - 1; entry >= 0 && trail.levelOf(entry) > 0; entry--) {
      if (!cut.has(entry)) continue;
      if (implications.isDecided(entry)) levels.add(trail.levelOf(entry));
      else this.resolve(entry);
    }
    return [...levels].reverse();
  }

  private resolve(entry: Entry): void {
    this.resolved.push(entry);
    this.cut.remove(entry);
    this.implications.pushAntecedents(entry, this.cut.claimOf(entry));
    this.needPushed(entry);
  }

  private needPushed(time: Entry): void {
    const { trail, cut } = this;
    const { atoms } = this.implications;
    const { words, top } = atoms;
    for (let at = 0; at < top; at += 2) {
      const entry = trail.locate(words[at], words[at + 1]);
      if (entry >= time) throw new Error('A reason names an atom that came later.');
      if (entry !== NONE) cut.need(entry, words[at], words[at + 1]);
    }
    atoms.top = 0;
  }

  /** Two entries can make one atom: a bound and a weaker one, or two bounds that meet. */
  private isImplicationPoint(entry: Entry): boolean {
    const { trail, cut, implications } = this;
    const left = cut.countAt(this.conflictLevel);
    if (left === 1) return !trail.isRange(entry);
    const code = cut.codeOf(entry);
    if (implications.isDecided(entry)) {
      // The decision `x = v` is two entries, and only both in full are an atom.
      cut.need(entry, trail.code(entry), trail.value(entry));
      cut.need(entry - 1, trail.code(entry - 1), trail.value(entry - 1));
      return true;
    }
    if (left > 2 || !isBound(code)) return false;
    let other = entry - 1;
    while (!cut.has(other)) other--;
    if (cut.codeOf(other) === code) return true;
    return cut.codeOf(other) === opposite(code) && cut.valueOf(other) === cut.valueOf(entry);
  }

  private conclude(point: Entry): true {
    const { trail, cut } = this;
    // The list grows as it is walked.
    for (let i = 0; i < cut.entries.length; i++) {
      const entry = cut.entries[i];
      if (cut.has(entry) && trail.isRange(entry)) {
        this.resolve(entry);
        i = -1;
      }
    }
    this.write(point, this.minimiser.minimise(point));
    return true;
  }

  /** Writes the nogood, with bounds that meet as one `=`. */
  private write(point: Entry, others: Int32Array): void {
    const { trail, nogood } = this;
    if (this.levelSeenAt.length <= trail.level)
      this.levelSeenAt = grown(this.levelSeenAt, trail.level + 1);
    nogood.top = 0;
    this.assertingLevel = 0;
    this.levels = 1;
    this.writeAtom(point);
    for (let i = others.length - 1; i >= 0; i--) {
      if (!this.writeAtom(others[i])) continue;
      const level = trail.levelOf(others[i]);
      if (level > this.assertingLevel) this.assertingLevel = level;
      if (this.levelSeenAt[level] !== this.count) this.levels++;
      this.levelSeenAt[level] = this.count;
    }
  }

  /** Returns false if a later entry's atom has it already. */
  private writeAtom(entry: Entry): boolean {
    const { trail, cut, nogood } = this;
    const code = cut.codeOf(entry);
    const value = cut.valueOf(entry);
    const x = variableOf(code);
    if (relationOf(code) === NOT_EQUAL) {
      const [atLeast, atMost] = [codeOf(x, AT_LEAST), codeOf(x, AT_MOST)];
      if (value === trail.rootBound(atLeast)) nogood.push(atLeast, value + 1);
      else if (value === trail.rootBound(atMost)) nogood.push(atMost, value - 1);
      else nogood.push(code, value);
      return true;
    }
    const partner = this.minimiser.boundWith(opposite(code));
    const meets = partner !== NONE && subsumes(code, value, cut.valueOf(partner));
    if (meets && partner > entry) return false;
    nogood.push(meets ? codeOf(x, EQUAL) : code, value);
    return true;
  }
}
