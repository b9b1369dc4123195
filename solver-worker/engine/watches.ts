import { grown } from './arrays.ts';
import { MAX_INT, MIN_INT } from './limits.ts';
import type { Domains, Var } from './domains.ts';
import { describeLiteral, hingesOnValue, type Literals, survivesChange } from './literals.ts';
import type { Observer } from './observer.ts';
import type { Scheduler } from './scheduler.ts';

const NONE = -1;

/** The fields of a watch. Those on one variable form a doubly linked list. */
const VARIABLE = 0;
const KIND = 1;
const VALUE = 2;
const OWNER = 3;
const NEXT = 4;
const PREVIOUS = 5;
const FIELDS = 6;

/**
 * Watched literals: each wakes its owner when it stops being possible. Backtracking only makes
 * more things possible, so watches stay where they last moved and need no trail.
 */
export class Watches {
  observer: Observer | null = null;

  private firstOn = new Int32Array(64);
  /** Per variable, two ends that enclose its watched values, so that most changes walk no list. */
  private spans = new Int32Array(2 * 64);
  private pool = new Int32Array(64 * FIELDS);
  private poolTop = 0;
  /** Per propagator, the watches that it has ever needed. The unused ones are on no variable. */
  private readonly owned: (number[] | null)[] = [];

  constructor(
    private readonly domains: Domains,
    private readonly scheduler: Scheduler,
  ) {}

  addVariable(x: Var): void {
    if (x === this.firstOn.length) {
      this.firstOn = grown(this.firstOn, 0);
      this.spans = grown(this.spans, 0);
    }
    this.firstOn[x] = NONE;
    this.clearSpan(x);
  }

  /** Replaces all the watches of a propagator. */
  move(owner: number, literals: Literals): void {
    while (this.owned.length <= owner) this.owned.push(null);
    const watches = (this.owned[owner] ??= []);
    while (watches.length < literals.count) watches.push(this.create(owner));
    const { pool } = this;
    const { entries, count } = literals;
    for (let i = 0; i < count; i++) {
      const watch = watches[i];
      const x = entries[3 * i];
      const kind = entries[3 * i + 1];
      const value = entries[3 * i + 2];
      if (pool[watch + VARIABLE] !== x) this.relink(watch, x);
      else if (pool[watch + VALUE] === value && pool[watch + KIND] === kind) continue;
      pool[watch + KIND] = kind;
      pool[watch + VALUE] = value;
      this.widenSpan(x, kind, value);
    }
    for (let i = count; i < watches.length && pool[watches[i] + VARIABLE] !== NONE; i++) {
      this.relink(watches[i], NONE);
    }
  }

  /** Whether a change to `x` within `from..to` could fire a watch. */
  mayFire(x: Var, from: number, to: number): boolean {
    return to >= this.spans[2 * x] && from <= this.spans[2 * x + 1];
  }

  /** Call after `x` changed. Its span, which moving watches only widen, is tightened on the way. */
  fire(x: Var): void {
    const { pool, scheduler } = this;
    let low = MAX_INT + 1;
    let high = MIN_INT - 1;
    for (let watch = this.firstOn[x]; watch !== NONE; watch = pool[watch + NEXT]) {
      const owner = pool[watch + OWNER];
      const kind = pool[watch + KIND];
      const value = pool[watch + VALUE];
      low = Math.min(low, hingesOnValue(kind) ? value : MIN_INT);
      high = Math.max(high, hingesOnValue(kind) ? value : MAX_INT);
      if (!scheduler.isActive(owner) || survivesChange(this.domains, x, kind, value)) continue;
      this.observer?.watchFired(owner, describeLiteral(x, kind, value));
      scheduler.wake(owner);
    }
    this.spans[2 * x] = low;
    this.spans[2 * x + 1] = high;
  }

  private clearSpan(x: Var): void {
    this.spans[2 * x] = MAX_INT + 1;
    this.spans[2 * x + 1] = MIN_INT - 1;
  }

  private widenSpan(x: Var, kind: number, value: number): void {
    const { spans } = this;
    const low = hingesOnValue(kind) ? value : MIN_INT;
    const high = hingesOnValue(kind) ? value : MAX_INT;
    if (low < spans[2 * x]) spans[2 * x] = low;
    if (high > spans[2 * x + 1]) spans[2 * x + 1] = high;
  }

  private create(owner: number): number {
    const watch = this.poolTop;
    this.poolTop += FIELDS;
    if (this.poolTop > this.pool.length) this.pool = grown(this.pool, 0);
    this.pool[watch + VARIABLE] = NONE;
    this.pool[watch + OWNER] = owner;
    return watch;
  }

  private relink(watch: number, x: Var): void {
    const { pool, firstOn } = this;
    const old = pool[watch + VARIABLE];
    if (old !== NONE) {
      const next = pool[watch + NEXT];
      const previous = pool[watch + PREVIOUS];
      if (previous === NONE) firstOn[old] = next;
      else pool[previous + NEXT] = next;
      if (next !== NONE) pool[next + PREVIOUS] = previous;
    }
    pool[watch + VARIABLE] = x;
    if (x === NONE) return;
    pool[watch + PREVIOUS] = NONE;
    pool[watch + NEXT] = firstOn[x];
    if (firstOn[x] !== NONE) pool[firstOn[x] + PREVIOUS] = watch;
    firstOn[x] = watch;
  }
}
