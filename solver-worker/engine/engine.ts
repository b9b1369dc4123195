import type { Role, TraceSink } from '../trace/events.ts';
import { grown } from './arrays.ts';
import { Differences } from './differences.ts';
import type { Var } from './domains.ts';
import { IntegerOverflow, MAX_INT, MIN_INT } from './limits.ts';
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

  /** Copies of propagator fields: reading them off objects of many classes is slow. */
  private readonly traits: number[] = [];
  private readonly constants = new Map<number, Var>();
  private constantFlags = new Uint8Array(64);

  constructor(sink: TraceSink | null = null) {
    super(sink);
    const { tracer, propagators } = this;
    if (tracer === null) return;
    this.scheduler.onEnqueue = (id) => tracer.queueEvent('enqueue', propagators[id]);
    this.watches.onFire = (id, literal) => tracer.watchFired(propagators[id], literal);
  }

  /** A variable with a non-empty domain. An infinite end stands for the engine's limit. */
  addVariable(domain: readonly Range[]): Var {
    const min = this.withinLimits(domain[0][0]);
    const max = this.withinLimits(domain[domain.length - 1][1]);
    const x = this.createDomain(min, max);
    if (x === this.constantFlags.length) this.constantFlags = grown(this.constantFlags, 0);
    this.scheduler.addVariable();
    this.sums.addVariable();
    this.watches.addVariable(x);
    for (let i = 1; i < domain.length; i++) this.punch(x, domain[i - 1][1] + 1, domain[i][0] - 1);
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
      this.constantFlags[x] = 1;
    }
    return x;
  }

  /**
   * Whether `x` came from `constant`. Posting may fold such a number away, but not a variable that
   * happens to be fixed: a reason must name every variable that it rests on.
   */
  isConstant(x: Var): boolean {
    return this.constantFlags[x] === 1;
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
    const idempotent = propagator.idempotent && !this.hasRepeats(propagator.scope);
    this.traits.push((propagator.constraint << 1) | (idempotent ? 1 : 0));
    // A trace keeps the model's order of waking, on which the step numbers in links rest.
    const mayStayDormant = role === 'negation' || (role === 'posting' && this.tracer === null);
    if (mayStayDormant) this.scheduler.deferSubscriptions(propagator.id);
    propagator.attach();
  }

  /** Whether some unfixed variable occurs twice. */
  hasRepeats(variables: readonly Var[]): boolean {
    const unfixed = variables.filter((x) => !this.isFixed(x));
    if (unfixed.length > 8) return new Set(unfixed).size < unfixed.length;
    return unfixed.some((x, i) => unfixed.indexOf(x) < i);
  }

  /** Runs queued propagators, at most `budget` of them, so that a caller can always stop. */
  propagate(budget: number = Infinity): Propagation {
    const { scheduler, propagators, traits, tracer } = this;
    for (let runs = 0; runs < budget; runs++) {
      const id = scheduler.dequeue();
      if (id === NO_PROPAGATOR) {
        this.currentConstraint = -1;
        tracer?.emit({ type: 'fixpoint' });
        return 'fixpoint';
      }
      if (!scheduler.isActive(id)) {
        tracer?.dropped(propagators[id]);
        continue;
      }
      this.propagations++;
      this.currentConstraint = traits[id] >> 1;
      if ((traits[id] & 1) !== 0) scheduler.hold(id);
      tracer?.startRun(propagators[id]);
      const succeeded = propagators[id].propagate();
      tracer?.endRun(propagators[id], succeeded);
      scheduler.release(id);
      if (!succeeded) {
        this.lastFailed = id;
        this.currentConstraint = -1;
        scheduler.clearQueue();
        return 'failed';
      }
    }
    return 'paused';
  }

  /** Whether the active propagators contradict each other through a cycle of differences. */
  hasEndlessCycle(effort: number): boolean {
    const differences = new Differences(this.variableCount);
    for (const propagator of this.propagators) {
      if (this.scheduler.isActive(propagator.id)) propagator.reportDifferences?.(differences);
    }
    return differences.hasPositiveCycle(effort);
  }

  /** Call at a fixpoint. */
  pushLevel(): void {
    this.pushDomains();
    this.scheduler.pushLevel();
  }

  popLevel(): void {
    this.scheduler.clearQueue();
    this.scheduler.popLevel();
    this.popDomains();
  }

  private withinLimits(bound: number): number {
    if (!Number.isFinite(bound)) return bound > 0 ? MAX_INT : MIN_INT;
    if (Math.abs(bound) > MAX_INT) throw new IntegerOverflow(this.currentConstraint);
    return bound;
  }
}
