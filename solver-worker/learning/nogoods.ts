import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { CONSTANT_TIME, Propagator } from '../engine/propagator.ts';
import { type Explanation, NO_VARIABLE, type Past, type Premises } from '../engine/reason.ts';
import {
  AT_LEAST,
  AT_MOST,
  type AtomStack,
  codeOf,
  decode,
  EQUAL,
  holds,
  isRefuted,
  NOT_EQUAL,
  relationOf,
  variableOf,
} from './atom-codes.ts';
import { type Entry, NONE } from './atom-trail.ts';
import type { Implications } from './implications.ts';
import { ATOMS, END, type Nogood, NogoodArena, NUMBER, RESUME, USED } from './nogood-arena.ts';
import { NogoodWatches, WATCH_WORDS, type WatchList } from './nogood-watches.ts';
import type { LearningObserver } from './observer.ts';

/** How many nogoods are kept at first, how that grows with each forgetting, and where it stops. */
const FIRST_ROOM = 4000;
const ROOM_GROWTH = 500;
const MOST_NOGOODS = 50_000;
/** In words of the arena: 32 MB. */
const MOST_WORDS = 2 ** 23;

/**
 * Propagates all the nogoods. Each sleeps on two atoms that are not true; when no other is left to
 * take the place of one, the other is made false.
 */
export class Nogoods extends Propagator {
  readonly arena = new NogoodArena();
  observer: LearningObserver | null = null;
  /** Watches looked at, as a measure of work. */
  visits = 0;

  private implications!: Implications;
  private watches!: NogoodWatches;
  /** The first entry of the trail whose watches have not been looked at. */
  private head: Entry = 0;
  private unasserted: Nogood = NONE;
  private room = FIRST_ROOM;

  constructor(protected override readonly engine: Engine) {
    super(engine, [], CONSTANT_TIME, true);
  }

  attach(): void {
    // `changed` wakes it.
  }

  /** Call it at the root. */
  follow(implications: Implications): void {
    this.implications = implications;
    this.watches = new NogoodWatches(this.engine);
    this.engine.scheduler.activate(this.id);
  }

  /** Nothing wakes it any more. */
  dropAll(): void {
    this.watches.clear();
  }

  changed(x: Var): void {
    if (this.watches.isWatched(x)) this.engine.scheduler.wake(this.id);
  }

  /** The trail is cut back to so many entries. */
  rewind(size: number): void {
    this.head = size;
    this.unasserted = NONE;
  }

  /** All its atoms but the first must hold. Its next run makes the first false. */
  add(atoms: AtomStack, levels: number): void {
    if (this.arena.count >= this.room || this.arena.top >= MOST_WORDS) this.forget();
    this.unasserted = this.arena.add(atoms, levels);
    this.watchFirstTwo(this.unasserted);
    this.engine.scheduler.wake(this.id);
  }

  /** The nogood that made an entry true, if one did. */
  nogoodOf(entry: Entry): Nogood {
    const { implications } = this;
    return implications.propagatorOf(entry) === this.id ? implications.detailOf(entry) : NONE;
  }

  noteUse(nogood: Nogood): void {
    this.arena.words[nogood + USED] = this.arena.learnt;
  }

  propagate(): boolean {
    const { trail } = this.implications;
    const { unasserted, watches } = this;
    this.unasserted = NONE;
    if (unasserted !== NONE && !this.refuteFirst(unasserted)) return false;
    while (this.head < trail.size) {
      const entry = this.head++;
      const code = trail.code(entry);
      const x = variableOf(code);
      if (!watches.isWatched(x)) continue;
      const value = trail.value(entry);
      const other = trail.other(entry);
      const holes = codeOf(x, NOT_EQUAL);
      if (code === holes) {
        if (!this.visit(holes, value, other)) return false;
        continue;
      }
      const passed =
        relationOf(code) === AT_LEAST
          ? this.visit(code, other + 1, value) && this.visit(holes, other, value - 1)
          : this.visit(code, value, other - 1) && this.visit(holes, value + 1, other);
      const fixes = trail.boundAt(code ^ 1, entry) === value;
      if (!passed || (fixes && !this.visit(codeOf(x, EQUAL), value, value))) return false;
    }
    return true;
  }

  explain(why: Premises, nogood: Nogood): Explanation {
    const { words } = this.arena;
    const first = nogood + ATOMS + (why.pruned === NO_VARIABLE ? 0 : 2);
    for (let at = first; at < nogood + words[nogood + END]; at += 2)
      why.add(decode(words[at], words[at + 1]));
    return { kind: 'nogood', number: words[nogood + NUMBER] };
  }

  recall(past: Past, nogood: Nogood): void {
    const { words } = this.arena;
    const end = nogood + words[nogood + END];
    for (let at = nogood + ATOMS + (past.pruned === NO_VARIABLE ? 0 : 2); at < end; at += 2) {
      const x = variableOf(words[at]);
      const relation = relationOf(words[at]);
      if (relation === NOT_EQUAL) past.lacks(x, words[at + 1]);
      else {
        if (relation !== AT_MOST) past.atLeast(x, words[at + 1]);
        if (relation !== AT_LEAST) past.atMost(x, words[at + 1]);
      }
    }
  }

  /** The atoms with this code and a value in `from..to` have become true. */
  private visit(code: number, from: number, to: number): boolean {
    const { watches } = this;
    const lists = watches.listsOf(code);
    if (lists === null) return true;
    const last = watches.indexOf(variableOf(code), to);
    for (let index = watches.indexOf(variableOf(code), from); index <= last; index++) {
      const list = lists[index];
      if (list !== null && list[0] > 1 && !this.visitList(list, code, from, to)) return false;
    }
    return true;
  }

  private visitList(list: WatchList, code: number, from: number, to: number): boolean {
    const { engine } = this;
    const { words } = this.arena;
    let kept = 1;
    let succeeded = true;
    this.visits += list[0] >> 2;
    for (let i = 1; i < list[0]; i += WATCH_WORDS) {
      const nogood = list[i];
      const value = list[i + 1];
      let otherCode = list[i + 2];
      let otherValue = list[i + 3];
      if (succeeded && value >= from && value <= to && !isRefuted(engine, otherCode, otherValue)) {
        const first = nogood + ATOMS;
        if (words[first] === code && words[first + 1] === value) {
          words[first] = words[first + 2];
          words[first + 1] = words[first + 3];
          words[first + 2] = code;
          words[first + 3] = value;
        }
        otherCode = words[first];
        otherValue = words[first + 1];
        if (!isRefuted(engine, otherCode, otherValue)) {
          if (this.moveSecondWatch(nogood)) continue;
          succeeded = this.refuteFirst(nogood);
        }
      }
      list[kept] = nogood;
      list[kept + 1] = value;
      list[kept + 2] = otherCode;
      list[kept + 3] = otherValue;
      kept += WATCH_WORDS;
    }
    list[0] = kept;
    return succeeded;
  }

  private moveSecondWatch(nogood: Nogood): boolean {
    const { engine } = this;
    const { words } = this.arena;
    const first = nogood + ATOMS;
    const end = nogood + words[nogood + END];
    const resume = nogood + words[nogood + RESUME];
    let at = resume;
    while (at < end && holds(engine, words[at], words[at + 1])) at += 2;
    if (at >= end) {
      for (at = first + 4; at < resume && holds(engine, words[at], words[at + 1]);) at += 2;
      if (at >= resume) return false;
    }
    const code = words[at];
    const value = words[at + 1];
    words[at] = words[first + 2];
    words[at + 1] = words[first + 3];
    words[first + 2] = code;
    words[first + 3] = value;
    words[nogood + RESUME] = at - nogood;
    this.watches.add(code, value, nogood, words[first], words[first + 1]);
    this.observer?.watchMoved(
      words[nogood + NUMBER],
      decode(words[at], words[at + 1]),
      decode(code, value),
    );
    return true;
  }

  private refuteFirst(nogood: Nogood): boolean {
    const { engine } = this;
    const code = this.arena.words[nogood + ATOMS];
    const value = this.arena.words[nogood + ATOMS + 1];
    const x = variableOf(code);
    if (holds(engine, code, value)) {
      this.noteUse(nogood);
      return engine.fail(this, nogood);
    }
    switch (relationOf(code)) {
      case AT_LEAST:
        return engine.setMax(x, value - 1, this, nogood);
      case AT_MOST:
        return engine.setMin(x, value + 1, this, nogood);
      case EQUAL:
        return engine.remove(x, value, this, nogood);
      default:
        return engine.fix(x, value, this, nogood);
    }
  }

  private watchFirstTwo(nogood: Nogood): void {
    const { words } = this.arena;
    if (words[nogood + END] < ATOMS + 4) return;
    const first = nogood + ATOMS;
    this.watches.add(words[first], words[first + 1], nogood, words[first + 2], words[first + 3]);
    this.watches.add(words[first + 2], words[first + 3], nogood, words[first], words[first + 1]);
  }

  /** A nogood that is the reason of an entry stays. */
  private forget(): void {
    const { implications, arena } = this;
    const entries: Entry[] = [];
    for (let entry = 0; entry < implications.trail.size; entry++)
      if (this.nogoodOf(entry) !== NONE) entries.push(entry);
    const locked = new Map(entries.map((entry) => [this.nogoodOf(entry), NONE]));
    const forgotten = arena.forgetHalf(locked);
    for (const entry of entries)
      implications.setDetail(entry, locked.get(this.nogoodOf(entry)) as Nogood);
    this.watches.clear();
    for (const nogood of arena.all()) this.watchFirstTwo(nogood);
    this.room = Math.max(Math.min(this.room + ROOM_GROWTH, MOST_NOGOODS), 1.5 * arena.count);
    this.observer?.forgot(forgotten);
  }
}
