import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { Literals } from '../../../engine/literals.ts';
import { CONSTANT_TIME, ON_FIX, ON_MAX, ON_MIN, Propagator } from '../../../engine/propagator.ts';
import type { Explanation, Past, Premises } from '../../../engine/reason.ts';
import { type Control, HOLD, NOT_HOLD, OPEN } from '../control.ts';

/** Shorter clauses gain nothing from watches. */
const LONG = 6;

/** Some literal is true. A literal is twice its variable, plus the value that makes it true. */
class Clause extends Propagator {
  /** Not null if it sleeps on the first two literals, instead of hearing of them all. */
  private readonly watched: Literals | null;

  constructor(
    engine: Engine,
    /** Two that are not false are kept in front, so that most runs look no further. */
    private readonly literals: number[],
    private readonly control: Control,
  ) {
    super(engine, control.scope(literals.map(variableOf)), CONSTANT_TIME, true);
    const isWatched = literals.length >= LONG && control.isPosted() && engine.options.watchClauses;
    this.watched = isWatched ? new Literals() : null;
  }

  attach(): void {
    const { engine, control } = this;
    if (this.watched !== null) return;
    for (const literal of this.literals) {
      const events = literal & 1 ? control.events(ON_MAX, ON_MIN) : control.events(ON_MIN, ON_MAX);
      engine.scheduler.subscribe(this.id, variableOf(literal), events);
    }
    this.wakeOn(ON_FIX, [control.b]);
  }

  propagate(): boolean {
    const demand = this.control.demand();
    if (demand === HOLD) return this.enforce();
    if (demand === NOT_HOLD) return this.falsifyAll();
    return demand === OPEN ? this.decide() : this.retire();
  }

  private enforce(): boolean {
    const { engine, literals } = this;
    if (!this.bringForward(0)) return this.concludeFalse();
    const first = literals[0];
    if (engine.isFixed(variableOf(first))) return this.retire();
    if (this.bringForward(1)) {
      return engine.isFixed(variableOf(literals[1])) ? this.retire() : this.sleep();
    }
    return engine.fix(variableOf(first), first & 1, this, 1) && this.retire();
  }

  private sleep(): true {
    const { literals, watched } = this;
    if (watched === null) return true;
    watched.clear();
    watched.canEqual(variableOf(literals[0]), literals[0] & 1);
    watched.canEqual(variableOf(literals[1]), literals[1] & 1);
    return this.watch(watched);
  }

  /** Moves a literal that is not false to `position`, from there or further on. */
  private bringForward(position: number): boolean {
    const { literals } = this;
    for (let i = position; i < literals.length; i++) {
      const literal = literals[i];
      if (this.isFalse(literal)) continue;
      literals[i] = literals[position];
      literals[position] = literal;
      return true;
    }
    return false;
  }

  private falsifyAll(): boolean {
    const { engine, literals } = this;
    for (let i = 0; i < literals.length; i++) {
      if (!engine.fix(variableOf(literals[i]), (literals[i] & 1) ^ 1, this.control)) return false;
    }
    return this.retire();
  }

  private decide(): boolean {
    const { engine, literals } = this;
    let anyOpen = false;
    for (let i = 0; i < literals.length; i++) {
      if (!engine.isFixed(variableOf(literals[i]))) {
        anyOpen = true;
      } else if (!this.isFalse(literals[i])) {
        return this.control.conclude(true, this, i) && this.retire();
      }
    }
    return anyOpen || this.concludeFalse();
  }

  private concludeFalse(): boolean {
    return this.control.conclude(false, this, 0) && this.retire();
  }

  private isFalse(literal: number): boolean {
    const x = variableOf(literal);
    return literal & 1 ? this.engine.max(x) === 0 : this.engine.min(x) === 1;
  }

  /** B, and the literals from `first` on, which are false unless the first is true. */
  explain(why: Premises, first: number): Explanation {
    const { literals } = this;
    const isTrue = first < literals.length && !this.isFalse(literals[first]);
    const read = literals.slice(first, isTrue ? first + 1 : literals.length);
    this.control.explain(why);
    for (const literal of read.sort((a, b) => a - b)) why.bounds(variableOf(literal));
    return why.given();
  }

  /** The literals have been reordered since. A true one was the reason; else the false ones were. */
  recall(past: Past): void {
    const { literals, control } = this;
    control.recall(past);
    for (let i = 0; past.pruned === control.b && i < literals.length; i++) {
      const x = variableOf(literals[i]);
      if (literals[i] & 1 ? past.min(x) === 1 : past.max(x) === 0) return past.bounds(x);
    }
    for (let i = 0; i < literals.length; i++) past.bounds(variableOf(literals[i]));
  }
}

function variableOf(literal: number): Var {
  return literal >> 1;
}

export function postClause(
  engine: Engine,
  positive: readonly Var[],
  negative: readonly Var[],
  control: Control,
): void {
  const literals = new Set([...positive.map((x) => 2 * x + 1), ...negative.map((x) => 2 * x)]);
  const mayBeTrue = (literal: number): boolean =>
    !engine.isConstant(variableOf(literal)) || engine.min(variableOf(literal)) === (literal & 1);
  engine.post(new Clause(engine, [...literals].filter(mayBeTrue), control));
}
