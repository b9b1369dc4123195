import type { Role } from '../trace/events.ts';
import type { Differences } from './differences.ts';
import type { Var } from './domains.ts';
import type { Engine } from './engine.ts';
import type { Literals } from './literals.ts';

/** Domain events, as bits. Fixing a variable also raises the event of each bound that moved. */
export const ON_FIX = 1;
export const ON_MIN = 2;
export const ON_MAX = 4;
export const ON_HOLE = 8;
export const ON_BOUNDS = ON_MIN | ON_MAX;
export const ON_CHANGE = ON_BOUNDS | ON_HOLE;

/** Queue priorities by cost: the cheapest runs first, and checks wait for all the rest. */
export const CONSTANT_TIME = 0;
export const LINEAR_TIME = 1;
export const SUPERLINEAR_TIME = 2;
export const CHECK_TIME = 3;
export type Priority = 0 | 1 | 2 | 3;

/**
 * Removes values that belong to no solution of one constraint, and fails at the latest when its
 * scope is fixed to a non-solution. Whatever must be undone on backtracking lives in trail cells.
 */
export abstract class Propagator {
  /** Set when the propagator is added to the engine. */
  id = -1;
  constraint = -1;
  role: Role = 'plain';

  /**
   * @param idempotent Whether one run reaches its own fixpoint. The engine ignores the claim when
   *   a variable occurs twice in `scope`.
   */
  constructor(
    protected readonly engine: Engine,
    readonly scope: readonly Var[],
    readonly priority: Priority,
    readonly idempotent: boolean = false,
  ) {}

  /** Subscribes to the events that should wake it. It runs once in any case. */
  abstract attach(): void;

  /** Returns false on failure. */
  abstract propagate(): boolean;

  /** Adds the differences between variables that it now enforces, if it has any. */
  reportDifferences?(differences: Differences): void;

  protected wakeOn(events: number, variables: readonly Var[] = this.scope): void {
    const { engine } = this;
    for (const x of variables)
      if (!engine.isFixed(x)) engine.scheduler.subscribe(this.id, x, events);
  }

  /** Sleeps until one of `literals` stops being possible. Returns true, for `propagate`. */
  protected watch(literals: Literals): true {
    const { engine, constraint, role } = this;
    engine.watches.move(this.id, literals);
    engine.tracer?.emit({ type: 'watch', constraint, role, watches: literals.describe() });
    return true;
  }

  /** For an idempotent propagator that stopped short of its fixpoint this time. Returns true. */
  protected runAgain(): true {
    this.engine.scheduler.release(this.id);
    this.engine.scheduler.wake(this.id);
    return true;
  }

  /** Sleeps until backtracking, as nothing is left to prune. Returns true, for `propagate`. */
  protected retire(): true {
    this.engine.scheduler.deactivate(this.id);
    return true;
  }
}
