import type { Atom } from './atoms.ts';
import type { Differences } from './differences.ts';
import type { Var } from './domains.ts';
import type { Literals } from './literals.ts';
import type { Role } from './observer.ts';
import type { Priority } from './scheduler.ts';
import type { Store } from './store.ts';

export {
  CHECK_TIME,
  CONSTANT_TIME,
  LINEAR_TIME,
  ON_BOUNDS,
  ON_CHANGE,
  ON_FIX,
  ON_HOLE,
  ON_MAX,
  ON_MIN,
  type Priority,
  SUPERLINEAR_TIME,
} from './scheduler.ts';

/**
 * Removes values that belong to no solution of one constraint, and fails at the latest when its
 * scope is fixed to a non-solution. Whatever must be undone on backtracking lives in trail cells.
 */
export abstract class Propagator {
  /** Set when the propagator is added to the engine. */
  id = -1;
  constraint = -1;
  role: Role = 'plain';
  /** What put it to work, such as `B = 1`. It is part of each of its reasons. */
  guard: Atom | null = null;

  /**
   * @param idempotent Whether one run reaches its own fixpoint. The engine ignores the claim when
   *   a variable occurs twice in `scope`.
   */
  constructor(
    protected readonly engine: Store,
    readonly scope: readonly Var[],
    readonly priority: Priority,
    readonly idempotent: boolean = false,
  ) {}

  /** Subscribes to the events that should wake it. It runs once in any case. */
  abstract attach(): void;

  /** Returns false on failure, which only a failed pruning or `engine.fail` may start. */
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
    this.engine.watches.move(this.id, literals);
    this.engine.observer?.watchesMoved(literals);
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
