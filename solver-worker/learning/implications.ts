import { grown } from '../engine/arrays.ts';
import { type Atom, excludedBy } from '../engine/atoms.ts';
import { bitCount, lowestBit } from '../engine/bits.ts';
import type { Difference } from '../engine/differences.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { Recorder } from '../engine/observer.ts';
import { type Range, rangesOfWord, subtractRanges } from '../engine/ranges.ts';
import { NO_VARIABLE, type Reason } from '../engine/reason.ts';
import { NO_PROPAGATOR } from '../engine/scheduler.ts';
import { ASSUMED } from '../engine/store.ts';
import type { Relation } from '../run.ts';
import { Antecedents, HurriedPremises } from './antecedents.ts';
import {
  AT_LEAST,
  AT_MOST,
  AtomStack,
  codeOf,
  RELATIONS,
  relationOf,
  variableOf,
} from './atom-codes.ts';
import { AtomTrail, type Entry } from './atom-trail.ts';

/** The fields of an entry's cause. */
const KIND = 0;
const PROPAGATOR = 1;
/** The detail of a reason to recall, or where the atoms of a stored one start. */
const DETAIL = 2;
const END = 3;
const FIELDS = 4;

const DECIDED = 0;
const RECALLED = 1;
const STORED = 2;
/** A bound that moved past holes, which are its reason. */
const SKIPPED = 3;

/** A removal of more values is one entry. */
const MOST_SPELT_OUT = 64;

/** About 100 MB and 64 MB. Only propagation that crawls comes near. */
const MOST_ENTRIES = 2 ** 21;
const MOST_STORED = 2 ** 24;

/** Told of the entries that come and go. */
export interface TrailListener {
  changed(x: Var): void;
  /** The later entries are about to be undone. */
  cuttingBackTo(size: number): void;
  /** The record of this branch takes too much memory. */
  overflowed(): void;
}

/** The implication graph: the trail of atoms, with the cause of each and of the latest failure. */
export class Implications implements Recorder {
  readonly trail: AtomTrail;
  /** Where `pushAntecedents` and `pushConflict` leave their atoms. */
  readonly atoms = new AtomStack();

  private causes = new Int32Array(1024 * FIELDS);
  private readonly reasons: Reason[] = [];
  /** The atoms of the reasons that cannot be recalled, and their top at each level. */
  private readonly stored = new AtomStack();
  private readonly storedTops: number[] = [];
  private readonly present: Antecedents;
  private readonly past: Antecedents;
  /** The latest failure's atoms are those stored from here on. */
  private conflictStart = 0;

  /** The cause that the next entries get. */
  private kind = DECIDED;
  private detail = 0;
  private reason = ASSUMED;

  constructor(
    private readonly engine: Engine,
    private readonly listener: TrailListener,
  ) {
    this.trail = new AtomTrail(engine);
    this.present = new Antecedents(this.trail, this.stored);
    this.past = new Antecedents(this.trail, this.atoms);
  }

  willMeet(x: Var, relation: Relation, value: number, reason: Reason, detail: number): void {
    const { engine, trail } = this;
    const min = engine.min(x);
    const max = engine.max(x);
    let empties: boolean;
    if (relation === '>=') empties = value > max;
    else if (relation === '<=') empties = value < min;
    else empties = relation === '=' ? !engine.contains(x, value) : min === max;
    if (empties) return this.contradict(x, relation, value, reason, detail);

    if (!this.defer(reason, detail)) this.storeClaim({ variable: x, relation, value }, detail);
    if (relation === '!=') return this.note(trail.addHole(x, value, value));
    if (relation !== '<=' && value > min) this.note(trail.addBound(codeOf(x, AT_LEAST), value));
    if (relation !== '>=' && value < max) this.note(trail.addBound(codeOf(x, AT_MOST), value));
  }

  willLoseRange(x: Var, from: number, to: number, reason: Reason, detail: number): void {
    const { engine, trail } = this;
    if (engine.isFixed(x)) return this.loseLastValue(x, reason, detail);
    const first = engine.next(x, from - 1);
    const last = engine.previous(x, to + 1);
    const empties = first === engine.min(x) && last === engine.max(x);
    const isWide = last - first >= MOST_SPELT_OUT;
    if (empties && isWide) return this.storeFailure(x, engine.ranges(x), null, reason, detail);
    if (!this.defer(reason, detail)) this.store(x, engine.ranges(x, first, last), null, detail);
    if (isWide) return this.note(trail.addHole(x, first, last));
    for (let value = first; value <= last; value = engine.next(x, value))
      this.note(trail.addHole(x, value, value));
    if (empties) this.lostAll(x);
  }

  willLoseWord(x: Var, base: number, bits: number, reason: Reason, detail: number): void {
    if (this.engine.isFixed(x)) return this.loseLastValue(x, reason, detail);
    if (!this.defer(reason, detail)) this.store(x, rangesOfWord(base, bits), null, detail);
    for (let rest = bits; rest !== 0; rest &= rest - 1) {
      const value = base + lowestBit(rest);
      this.note(this.trail.addHole(x, value, value));
    }
    if (bitCount(bits) === this.engine.size(x)) this.lostAll(x);
  }

  changed(x: Var): void {
    const { engine, trail } = this;
    const atLeast = codeOf(x, AT_LEAST);
    const atMost = codeOf(x, AT_MOST);
    this.kind = SKIPPED;
    if (engine.min(x) !== trail.bound(atLeast)) this.note(trail.addBound(atLeast, engine.min(x)));
    if (engine.max(x) !== trail.bound(atMost)) this.note(trail.addBound(atMost, engine.max(x)));
    this.listener.changed(x);
    if (trail.size > MOST_ENTRIES || this.stored.top > MOST_STORED) this.listener.overflowed();
  }

  failed(reason: Reason, detail: number): void {
    if (reason.recall === undefined) this.storeFailure(NO_VARIABLE, [], null, reason, detail);
    else this.recallFailure(NO_VARIABLE, '=', 0, reason, detail);
  }

  foundCycle(cycle: readonly Difference[]): void {
    if (!this.beginConflict(null)) return;
    const why = new HurriedPremises(this.present, this.engine);
    for (const { propagator, reason, detail } of cycle) {
      reason?.explain(why, detail);
      this.addGuard(this.present, propagator);
    }
  }

  pushLevel(): void {
    this.trail.pushLevel();
    this.listener.cuttingBackTo(this.trail.size);
    this.storedTops.push(this.stored.top);
  }

  popLevel(): void {
    const { trail } = this;
    this.listener.cuttingBackTo(trail.startOf(trail.level));
    trail.popLevel();
    this.stored.top = this.storedTops.pop() as number;
  }

  isDecided(entry: Entry): boolean {
    return this.causes[entry * FIELDS + KIND] === DECIDED;
  }

  /** None for a decision, and for a bound that only moved past holes. */
  propagatorOf(entry: Entry): number {
    const kind = this.causes[entry * FIELDS + KIND];
    return kind === DECIDED || kind === SKIPPED
      ? NO_PROPAGATOR
      : this.causes[entry * FIELDS + PROPAGATOR];
  }

  detailOf(entry: Entry): number {
    return this.causes[entry * FIELDS + DETAIL];
  }

  setDetail(entry: Entry, detail: number): void {
    this.causes[entry * FIELDS + DETAIL] = detail;
  }

  /** Pushes atoms that cannot all hold, and that all held at the latest failure. */
  pushConflict(): void {
    this.pushStored(this.conflictStart, this.stored.top);
  }

  /** It must hold now. */
  pushAtom(atom: Atom): void {
    this.past.time = this.trail.size;
    this.past.add(atom);
  }

  /**
   * Pushes atoms that held before an entry that is no decision, and that imply it.
   * @param value For a bound, how much of it is to be explained.
   */
  pushAntecedents(entry: Entry, value: number): void {
    const { trail, past, causes } = this;
    const at = entry * FIELDS;
    const kind = causes[at + KIND];
    if (kind === STORED) return this.pushStored(causes[at + DETAIL], causes[at + END]);
    const code = trail.code(entry);
    const x = variableOf(code);
    past.time = entry;
    if (kind === RECALLED) {
      past.claim(x, RELATIONS[relationOf(code)], value, trail.other(entry));
      this.reasons[entry].recall?.(past, causes[at + DETAIL]);
      this.addGuard(past, causes[at + PROPAGATOR]);
    } else if (relationOf(code) === AT_LEAST) {
      past.atLeast(x, trail.other(entry));
      past.holes(x, trail.other(entry), value - 1);
    } else {
      past.atMost(x, trail.other(entry));
      past.holes(x, value + 1, trail.other(entry));
    }
  }

  private pushStored(start: number, end: number): void {
    const { words } = this.stored;
    for (let at = start; at < end; at += 2) this.atoms.push(words[at], words[at + 1]);
  }

  /** Sets the next entries' cause, and returns false if the reason must be asked now. */
  private defer(reason: Reason, detail: number): boolean {
    const needsNone = reason === ASSUMED || this.trail.level === 0;
    this.kind = needsNone ? DECIDED : RECALLED;
    this.reason = reason;
    this.detail = detail;
    return needsNone || reason.recall !== undefined;
  }

  private note(entry: Entry): void {
    const at = entry * FIELDS;
    if (at === this.causes.length) this.causes = grown(this.causes, 0);
    const { causes } = this;
    causes[at + KIND] = this.kind;
    causes[at + PROPAGATOR] = this.engine.running;
    causes[at + DETAIL] = this.detail;
    causes[at + END] = this.stored.top;
    this.reasons[entry] = this.reason;
  }

  private storeClaim(claim: Atom, detail: number): void {
    const x = claim.variable;
    const against = excludedBy(claim);
    const why = this.store(x, this.valuesIn(x, against), claim, detail);
    // Such an argument is only known to rule out the values that go, and not those lost before.
    if (!why.isWeakened && !why.restsOnPruned) return;
    const covered = why.restsOnPruned ? why.removed : why.ruledOut;
    for (const [from, to] of subtractRanges(against, covered)) this.present.lacks(x, from, to);
  }

  private store(x: Var, removed: Range[], claim: Atom | null, detail: number): HurriedPremises {
    const { engine, present } = this;
    const why = new HurriedPremises(present, engine, x, removed, claim);
    present.time = this.trail.size;
    this.kind = STORED;
    this.detail = this.stored.top;
    this.reason.explain(why, detail);
    this.addGuard(present, engine.running);
    return why;
  }

  private valuesIn(x: Var, ranges: readonly Range[]): Range[] {
    const values = this.engine.ranges(x, ranges[0][0], ranges[0][1]);
    return ranges.length === 1 ? values : values.concat(this.valuesIn(x, ranges.slice(1)));
  }

  /** The claim is weakened to just what contradicts the domain. */
  private contradict(
    x: Var,
    relation: Relation,
    value: number,
    reason: Reason,
    detail: number,
  ): void {
    const { engine, present } = this;
    const min = engine.min(x);
    const max = engine.max(x);
    if (reason.recall === undefined) {
      this.storeFailure(x, engine.ranges(x), { variable: x, relation, value }, reason, detail);
    } else if (relation === '!=') {
      if (this.recallFailure(x, '!=', value, reason, detail)) present.bounds(x);
    } else if (value > max) {
      if (this.recallFailure(x, '>=', max + 1, reason, detail)) present.atMost(x, max);
    } else if (value < min) {
      if (this.recallFailure(x, '<=', min - 1, reason, detail)) present.atLeast(x, min);
    } else if (this.recallFailure(x, '=', value, reason, detail)) present.lacks(x, value);
  }

  /** As an entry, the loss would be the implication point of `x = v` with `x != v`, which teaches nothing. */
  private loseLastValue(x: Var, reason: Reason, detail: number): void {
    const { engine } = this;
    if (reason.recall === undefined) this.storeFailure(x, engine.ranges(x), null, reason, detail);
    else this.contradict(x, '!=', engine.min(x), reason, detail);
  }

  /** Returns false at the root, where a failure needs no atoms. */
  private beginConflict(reason: Reason | null): boolean {
    this.conflictStart = this.stored.top;
    this.present.time = this.trail.size;
    if (this.trail.level === 0) return false;
    if (reason === ASSUMED) throw new Error('A decision emptied a domain.');
    return true;
  }

  private recallFailure(
    x: Var,
    relation: Relation,
    value: number,
    reason: Reason,
    detail: number,
  ): boolean {
    const { present } = this;
    if (!this.beginConflict(reason)) return false;
    present.claim(x, relation, value);
    reason.recall?.(present, detail);
    this.addGuard(present, this.engine.running);
    return true;
  }

  private storeFailure(
    x: Var,
    removed: Range[],
    claim: Atom | null,
    reason: Reason,
    detail: number,
  ): void {
    if (!this.beginConflict(reason)) return;
    this.reason = reason;
    const why = this.store(x, removed, claim, detail);
    if (x !== NO_VARIABLE) why.within(x, why.ruledOut);
  }

  /** Every value between the bounds has an entry that removes it. */
  private lostAll(x: Var): void {
    if (this.beginConflict(null)) this.present.domain(x);
  }

  private addGuard(antecedents: Antecedents, propagator: number): void {
    const { guard } = this.engine.propagators[propagator];
    if (guard !== null) antecedents.add(guard);
  }
}
