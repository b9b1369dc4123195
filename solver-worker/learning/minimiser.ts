import { grown } from '../engine/arrays.ts';
import { AT_LEAST, AT_MOST, codeOf, isBound, subsumes, variableOf } from './atom-codes.ts';
import { type AtomTrail, type Entry, NONE } from './atom-trail.ts';
import type { Cut } from './cut.ts';
import type { Implications } from './implications.ts';
import { LOCATED_WORDS, ReasonCache } from './reason-cache.ts';

const DEEPEST = 12;
/** The antecedents that may be looked at, for each atom of the cut. */
const EFFORT = 20;

/**
 * Drops the atoms of a cut that the others imply: first those that a bound subsumes, and then
 * those whose reasons lead back to the others alone (Sörensson and Biere, 2009).
 */
export class Minimiser {
  readonly reasons: ReasonCache;
  private readonly trail: AtomTrail;
  /** By code, the cut's strongest bound. */
  private readonly strongest: Int32Array;
  private kept = new Int32Array(64);
  private keptCount = 0;
  private readonly boundCodes: number[] = [];
  /** Per entry, twice the round in which it was judged, plus 1 if the cut implies it. */
  private verdicts = new Int32Array(1024);
  private round = 0;
  private effort = 0;
  private point: Entry = NONE;
  private candidate: Entry = NONE;

  constructor(
    private readonly implications: Implications,
    private readonly cut: Cut,
    variableCount: number,
  ) {
    this.trail = implications.trail;
    this.reasons = new ReasonCache(implications);
    this.strongest = new Int32Array(4 * variableCount).fill(NONE);
  }

  /** The entry of the minimised cut's bound with this code, if it has one. */
  boundWith(code: number): Entry {
    return this.strongest[code];
  }

  /** Returns what stays beside the implication point, from the earliest on. */
  minimise(point: Entry): Int32Array {
    const { cut, trail } = this;
    if (this.verdicts.length < trail.size) this.verdicts = grown(this.verdicts, trail.size);
    this.reasons.makeRoom();
    this.round++;
    this.point = point;
    this.dropSubsumed();
    const kept = this.kept.subarray(0, this.keptCount).sort();
    const pointStart = trail.startOf(trail.levelOf(point));
    const dropped: Entry[] = [];
    this.effort = EFFORT * kept.length;
    let count = 0;
    for (let i = 0; i < kept.length; i++) {
      const entry = (this.candidate = kept[i]);
      if (entry < pointStart && this.follows(entry, cut.claimOf(entry), 0)) dropped.push(entry);
      else kept[count++] = entry;
    }
    for (const entry of dropped) {
      if (this.strongest[cut.codeOf(entry)] === entry) this.strongest[cut.codeOf(entry)] = NONE;
      cut.remove(entry);
    }
    return kept.subarray(0, count);
  }

  private dropSubsumed(): void {
    const { cut, strongest, boundCodes } = this;
    const { entries } = cut;
    for (let i = 0; i < boundCodes.length; i++) strongest[boundCodes[i]] = NONE;
    boundCodes.length = 0;
    for (let i = 0; i < entries.length; i++) {
      const code = cut.codeOf(entries[i]);
      if (!cut.has(entries[i]) || !isBound(code)) continue;
      if (strongest[code] === NONE) boundCodes.push(code);
      if (entries[i] > strongest[code]) strongest[code] = entries[i];
    }
    if (this.kept.length < entries.length) this.kept = grown(this.kept, entries.length);
    this.keptCount = 0;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      if (!cut.has(entry) || entry === this.point) continue;
      const code = cut.codeOf(entry);
      const by = this.subsumer(code, cut.valueOf(entry));
      if (by === NONE || by === entry) this.kept[this.keptCount++] = entry;
      else cut.remove(entry);
    }
  }

  /** The entry of a bound in the cut that implies the atom. */
  private subsumer(code: number, value: number): Entry {
    const { cut, strongest } = this;
    if (isBound(code)) {
      const entry = strongest[code];
      return entry !== NONE && subsumes(code, cut.valueOf(entry), value) ? entry : NONE;
    }
    const below = strongest[codeOf(variableOf(code), AT_LEAST)];
    if (below !== NONE && cut.valueOf(below) > value) return below;
    const above = strongest[codeOf(variableOf(code), AT_MOST)];
    return above !== NONE && cut.valueOf(above) < value ? above : NONE;
  }

  /** Whether the cut implies all the antecedents of an entry. */
  private follows(entry: Entry, claim: number, depth: number): boolean {
    const { reasons } = this;
    if (depth > DEEPEST || this.effort <= 0 || this.implications.isDecided(entry)) return false;
    const start = reasons.of(entry, claim);
    const end = reasons.endOf(start);
    for (let at = start; at < end; at += LOCATED_WORDS) {
      this.effort--;
      if (!this.isImplied(at, depth)) return false;
    }
    return true;
  }

  private isImplied(at: number, depth: number): boolean {
    const { trail, cut, verdicts, reasons } = this;
    const code = reasons.words[at];
    const value = reasons.words[at + 1];
    // A later atom might itself be dropped for the candidate's sake.
    const by = this.subsumer(code, value);
    const isSubsumed = by !== NONE && (by < this.candidate || by === this.point);
    if (isSubsumed && isBound(code)) return true;
    const entry = reasons.entryAt(at);
    // One value of a wide hole stands for all of it, which the bound may not cover.
    if (entry === NONE || (isSubsumed && !trail.isRange(entry))) return true;
    if (cut.has(entry) && cut.codeOf(entry) === code && cut.valueOf(entry) === value) return true;
    if (verdicts[entry] >> 1 === this.round) return (verdicts[entry] & 1) === 1;
    const isImplied =
      cut.countAt(trail.levelOf(entry)) > 0 && this.follows(entry, trail.value(entry), depth + 1);
    verdicts[entry] = 2 * this.round + (isImplied ? 1 : 0);
    return isImplied;
  }
}
