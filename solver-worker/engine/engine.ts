import { ENGINE_OPTIONS, type EngineOptions } from '../run.ts';
import { Differences } from './differences.ts';
import type { Var } from './domains.ts';
import { IntegerOverflow, MAX_INT, MIN_INT } from './limits.ts';
import type { CodeListener, Observer, Role } from './observer.ts';
import type { Propagator } from './propagator.ts';
import type { Range } from './ranges.ts';
import { NO_PROPAGATOR } from './scheduler.ts';
import { Store } from './store.ts';

export type Propagation = 'fixpoint' | 'failed' | 'paused';

/** A variable that a constraint made for itself. Search never branches on one. */
export interface Auxiliary {
  readonly constraint: number;
  /** A short name in the constraint's own terms, such as `t` or `count(3)`. */
  readonly label: string;
}

/**
 * Variables, propagators and the fixpoint loop. It knows no particular constraint. Variables and
 * propagators are all added before the first level is pushed.
 */
export class Engine extends Store {
  readonly propagators: Propagator[] = [];
  readonly auxiliaries = new Map<Var, Auxiliary>();
  /** Propagator runs, checks apart. */
  propagations = 0;
  /** Entailment and disentailment checks run. */
  checks = 0;
  /** The propagator behind the latest failure, for the heuristics that learn from failures. */
  lastFailed = NO_PROPAGATOR;
  /** The propagator that runs, or that ran last. */
  running = NO_PROPAGATOR;
  codeListener: CodeListener | null = null;

  /** Copies of propagator fields: reading them off objects of many classes is slow. */
  private readonly traits: number[] = [];
  private readonly constants = new Map<number, Var>();
  /** The runs that one propagation gets before it is searched for a cycle, and those left. */
  private fullPatience = 1000;
  private patience = 1000;
  private cycleSearches = 0;

  constructor(options: EngineOptions = ENGINE_OPTIONS.fast) {
    super(options);
  }

  /** From now on the observer hears of everything. */
  observe(observer: Observer): void {
    this.observer = this.scheduler.observer = this.watches.observer = observer;
  }

  /** A variable with a non-empty domain. An infinite end stands for the engine's limit. */
  addVariable(domain: readonly Range[]): Var {
    const min = this.withinLimits(domain[0][0]);
    const max = this.withinLimits(domain[domain.length - 1][1]);
    const x = this.createDomain(min, max, domain);
    this.scheduler.addVariable();
    this.sums.addVariable();
    this.watches.addVariable(x);
    return x;
  }

  /** The propagators over it must decide their constraint once the other variables are fixed. */
  addAuxiliary(min: number, max: number, label: string): Var {
    const x = this.addVariable([[min, max]]);
    this.auxiliaries.set(x, { constraint: this.currentConstraint, label });
    return x;
  }

  constant(value: number): Var {
    let x = this.constants.get(value);
    if (x === undefined) {
      if (!Number.isFinite(value)) throw new IntegerOverflow(this.currentConstraint);
      x = this.addVariable([[value, value]]);
      this.constants.set(value, x);
      this.markConstant(x);
    }
    return x;
  }

  /** Adds a propagator and queues its first run. */
  post(propagator: Propagator): void {
    this.addDormant(propagator, 'plain');
    this.scheduler.activate(propagator.id);
  }

  /** Adds a propagator that does nothing until the scheduler activates it. */
  addDormant(propagator: Propagator, role: Role): void {
    propagator.id = this.scheduler.addPropagator(propagator.priority);
    propagator.constraint = this.currentConstraint;
    propagator.role = role;
    this.propagators.push(propagator);
    this.patience = this.fullPatience += 8;
    const idempotent = propagator.idempotent && !this.hasRepeats(propagator.scope);
    this.traits.push((propagator.constraint << 1) | (idempotent ? 1 : 0));
    const isDeferred =
      role === 'negation' || (role === 'posting' && this.options.deferSubscriptions);
    if (isDeferred) this.scheduler.deferSubscriptions(propagator.id);
    propagator.attach();
  }

  /**
   * Runs queued propagators, at most `budget` of them, so that a caller can always stop. How the
   * work is cut into budgets makes no difference to what happens.
   */
  propagate(budget: number = Infinity): Propagation {
    const { scheduler, propagators, traits, observer } = this;
    for (let runs = 0; runs < budget; runs++) {
      if (--this.patience < 0 && this.refuteByCycle()) return this.conclude('failed');
      const id = scheduler.dequeue();
      if (id === NO_PROPAGATOR) {
        observer?.reachedFixpoint();
        return this.conclude('fixpoint');
      }
      if (!scheduler.isActive(id)) {
        observer?.dropped(id);
        continue;
      }
      this.propagations++;
      this.running = id;
      this.currentConstraint = traits[id] >> 1;
      if ((traits[id] & 1) !== 0) scheduler.hold(id);
      observer?.started(id);
      const succeeded = propagators[id].propagate();
      observer?.ended(succeeded);
      scheduler.release(id);
      if (!succeeded) {
        this.lastFailed = id;
        return this.conclude('failed');
      }
    }
    return 'paused';
  }

  /** Call at a fixpoint. */
  pushLevel(): void {
    this.pushDomains();
    this.scheduler.pushLevel();
    this.recorder?.pushLevel();
  }

  popLevel(): void {
    this.recorder?.popLevel();
    this.scheduler.clearQueue();
    this.scheduler.popLevel();
    this.popDomains();
  }

  private conclude(result: 'fixpoint' | 'failed'): Propagation {
    if (result === 'failed') this.scheduler.clearQueue();
    this.currentConstraint = -1;
    this.patience = this.fullPatience;
    this.cycleSearches = 0;
    return result;
  }

  /** Looks for a contradictory cycle of differences, at about the cost of the work so far. */
  private refuteByCycle(): boolean {
    const work = Math.min(this.fullPatience * 2 ** this.cycleSearches++, 2 ** 29);
    this.patience = (work - 1) | 0;
    if (!this.options.detectCycles) return false;
    const differences = new Differences(this.variableCount);
    for (const propagator of this.propagators) {
      differences.propagator = propagator.id;
      if (this.scheduler.isActive(propagator.id)) propagator.reportDifferences?.(differences);
    }
    const cycle = differences.findPositiveCycle(Math.min(work, 2 ** 21));
    if (cycle === null) {
      // A bound crosses a chain in one round of the queue only if that runs its way.
      const order = differences.inOrder();
      this.scheduler.putFirst(this.cycleSearches % 2 === 0 ? order : order.reverse());
      return false;
    }
    this.lastFailed = NO_PROPAGATOR;
    this.observer?.foundCycle(cycle);
    this.recorder?.foundCycle(cycle);
    return true;
  }

  private withinLimits(bound: number): number {
    if (!Number.isFinite(bound)) return bound > 0 ? MAX_INT : MIN_INT;
    if (Math.abs(bound) > MAX_INT) throw new IntegerOverflow(this.currentConstraint);
    return bound;
  }
}
