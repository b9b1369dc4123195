import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { CONSTANT_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import type { Cell } from '../../engine/trail.ts';

/** While a variable has no more of these propagators, they simply hear of every change. */
const FEW = 4;

const dispatchers = new WeakMap<Engine, Map<Var, ValueDispatcher>>();

/**
 * Wakes a propagator over `x` only when `x` loses one of the given values, or is fixed to one.
 * Without it, the n propagators of `b[v] <-> x = v` would all run each time that a value goes.
 * Returns false if it is not worth it, or if the option is off.
 */
export function wakeOnValues(
  engine: Engine,
  id: number,
  x: Var,
  values: readonly number[],
): boolean {
  if (!engine.options.wakeByValue) return false;
  const known = dispatchers.get(engine) ?? new Map<Var, ValueDispatcher>();
  const dispatcher = known.get(x) ?? new ValueDispatcher(engine, x);
  dispatchers.set(engine, known.set(x, dispatcher));
  return dispatcher.accept(id, values);
}

class ValueDispatcher extends Propagator {
  private requests = 0;
  private readonly entries: { value: number; id: number }[] = [];
  /** The entries by value. Those outside the range in the two cells are past the bounds. */
  private values = new Float64Array(0);
  private ids = new Int32Array(0);
  private live: Cell = 0;

  constructor(
    protected override readonly engine: Engine,
    private readonly x: Var,
  ) {
    super(engine, [x], CONSTANT_TIME);
  }

  accept(id: number, values: readonly number[]): boolean {
    const { engine, entries } = this;
    for (const value of values) entries.push({ value, id });
    if (++this.requests <= FEW) return false;
    if (this.id < 0) {
      for (const entry of entries) engine.scheduler.unsubscribe(entry.id, this.x);
      engine.post(this);
    }
    engine.scheduler.wake(this.id);
    return true;
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    if (this.ids.length < this.entries.length) this.sortEntries();
    const { engine, x, values, ids, live } = this;
    const { trail, scheduler } = engine;
    const min = engine.min(x);
    const max = engine.max(x);
    let first = trail.get(live);
    let end = trail.get(live + 1);
    while (first < end && values[first] < min) scheduler.wake(ids[first++]);
    while (first < end && values[end - 1] > max) scheduler.wake(ids[--end]);
    trail.set(live, first);
    trail.set(live + 1, end);
    if (min !== max && !engine.hasHoles(x)) return true;
    for (let i = first; i < end; i++) {
      if (min === max || !engine.contains(x, values[i] | 0)) scheduler.wake(ids[i]);
    }
    return true;
  }

  /** Happens at the root, once posting is over. */
  private sortEntries(): void {
    const entries = this.entries.sort((a, b) => a.value - b.value);
    this.values = Float64Array.from(entries, ({ value }) => value);
    this.ids = Int32Array.from(entries, ({ id }) => id);
    this.live = this.engine.trail.allocate(2, 0);
    this.engine.trail.set(this.live + 1, entries.length);
  }
}
