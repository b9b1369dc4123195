import type {
  Cause,
  Evidence,
  Literal,
  OutsideCause,
  QueueEvent,
  TraceSink,
} from '../trace/events.ts';
import type { Domains, Var } from './domains.ts';
import type { Propagator } from './propagator.ts';
import { type Range, subtractRanges } from './ranges.ts';

/** Turns what the engine does into events. An engine that is not traced has none. */
export class Tracer {
  /** Who is blamed for a change made while no propagator runs. */
  outsideCause: OutsideCause = 'search';

  private running: Propagator | null = null;
  private reason: Evidence | null = null;
  private failureReported = false;
  private before: readonly Range[] = [];
  /** The propagators with a watch that fired since they last ran. */
  private readonly fired = new Set<Propagator>();

  constructor(
    private readonly domains: Domains,
    readonly emit: TraceSink,
  ) {}

  /** The reason for the prunings or failure that follow, until the next reason or the run's end. */
  because(reason: Evidence): void {
    this.reason = reason;
  }

  hasFired(propagator: Propagator): boolean {
    return this.fired.has(propagator);
  }

  queueEvent(type: QueueEvent['type'], { id, constraint, role }: Propagator): void {
    this.emit({ type, propagator: id, constraint, role });
  }

  dropped(propagator: Propagator): void {
    this.fired.delete(propagator);
    this.queueEvent('drop', propagator);
  }

  startRun(propagator: Propagator): void {
    this.running = propagator;
    this.reason = null;
    this.failureReported = false;
    this.queueEvent('run', propagator);
  }

  endRun(propagator: Propagator, succeeded: boolean): void {
    if (!succeeded && !this.failureReported) this.failed(null);
    this.fired.delete(propagator);
    this.running = null;
  }

  /** Only the first watch to fire is reported: the rest wake nothing. */
  watchFired(owner: Propagator, literal: Literal): void {
    if (this.fired.has(owner) || owner === this.running) return;
    this.fired.add(owner);
    this.emit({ type: 'fire', constraint: owner.constraint, role: owner.role, literal });
  }

  beforeChange(x: Var): void {
    this.before = this.domains.ranges(x);
  }

  afterChange(x: Var): void {
    const removed = subtractRanges(this.before, this.domains.ranges(x));
    this.emit({ type: 'prune', variable: x, removed, cause: this.cause() });
  }

  failed(emptied: Var | null): void {
    this.failureReported = true;
    this.fired.clear();
    this.emit({ type: 'fail', cause: this.cause(), emptied });
  }

  private cause(): Cause {
    if (this.running === null) return { by: this.outsideCause };
    const { constraint, role, scope } = this.running;
    const reason = this.reason ?? { kind: 'scope', variables: scope, values: [] };
    return { by: 'constraint', constraint, role, reason };
  }
}
