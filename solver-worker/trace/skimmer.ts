import type { Atom } from '../engine/atoms.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { Literal, Literals } from '../engine/literals.ts';
import type { Branch, CheckName, Observer, OutsideCause, PostedSide } from '../engine/observer.ts';
import type { Range } from '../engine/ranges.ts';
import { Premises, type Reason } from '../engine/reason.ts';
import type { Waypoint } from '../engine/search/waypoints.ts';
import type { ConflictGraph, LearningObserver, Learnt } from '../learning/observer.ts';
import type { MoveEvent, StepEvent, TraceEvent, TraceSink } from './events.ts';
import { evidenceOf } from './evidence.ts';
import { CHECKS, CHECKS_SAVED, COUNTERS, PRUNINGS, type Totals, WAKE_UPS } from './replay.ts';
import { SparedChecks } from './spared-checks.ts';
import type { Trace } from './trace.ts';
import { Tracer } from './tracer.ts';

/** Where a skim ends and a trace begins. */
export interface Landing {
  readonly waypoint: Waypoint;
  /** An empty trace. It is given the steps that are still in force at the waypoint. */
  readonly trace: Trace;
  /** Hears of every event from the waypoint's decision on. */
  readonly sink: TraceSink;
}

/**
 * The observer that only counts steps, at nearly the speed of none. Given a landing, it also works
 * out the few on the branch that leads there, and then hands the engine over to a tracer.
 */
export class Skimmer implements Observer, LearningObserver {
  /** The number of the latest step. */
  step = 0;
  hasLanded = false;

  private readonly totals: Totals;
  private readonly spared: SparedChecks;
  private readonly fullTracer: Tracer | null;
  /** The same, while the search is on the branch to the waypoint. */
  private tracer: Tracer | null;
  private running = -1;
  private changing: Var = -1;
  /** Per propagator, the failure count as of which a watch of its has fired; else -1. */
  private readonly firedAt: Float64Array;
  /** Watches outlive their branch: by constraint and role, where they last moved while off it. */
  private readonly lastWatches = new Map<number, [step: number, event: StepEvent]>();
  private lesson: Learnt | null = null;
  private lastSolution: [step: number, event: StepEvent] | null = null;

  constructor(
    private readonly engine: Engine,
    constraintCount: number,
    private readonly landing: Landing | null = null,
  ) {
    const counts = new Float64Array(COUNTERS.length * constraintCount);
    this.totals = { counts, nodes: 0, failures: 0, solutions: 0, nogoods: 0 };
    this.firedAt = new Float64Array(engine.propagators.length + 1).fill(-1);
    this.spared = new SparedChecks(engine, (check) => this.count(check, CHECKS_SAVED));
    this.tracer = this.fullTracer =
      landing && new Tracer(engine, (event, graph) => this.hear(event, graph));
    engine.observe(this);
  }

  moved(move: MoveEvent): void {
    this.step++;
    this.tracer?.moved(move);
  }

  enqueued(): void {
    // A trace begins at a decision, where the queue is empty.
  }

  dropped(propagator: number): void {
    this.firedAt[propagator] = -1;
    this.tracer?.dropped(propagator);
  }

  started(propagator: number): void {
    this.running = propagator;
    this.count(propagator, WAKE_UPS);
    this.spared.reach(propagator);
    this.tracer?.started(propagator);
  }

  ended(succeeded: boolean): void {
    this.tracer?.ended(succeeded);
    this.firedAt[this.running] = -1;
    this.running = -1;
  }

  reachedFixpoint(): void {
    this.step++;
    this.spared.reachFixpoint();
    this.tracer?.reachedFixpoint();
  }

  imposing(cause: OutsideCause): void {
    this.tracer?.imposing(cause);
  }

  pruning(x: Var, claim: Atom | readonly Range[], reason: Reason, detail: number): void {
    this.changing = x;
    this.tracer?.pruning(x, claim, reason, detail);
  }

  pruned(): void {
    this.step++;
    if (this.running >= 0) this.count(this.running, PRUNINGS);
    this.spared.noteChange(this.changing);
    this.tracer?.pruned();
  }

  // No failure lies on the branch to a waypoint.

  wipedOut(): void {
    this.failed();
  }

  foundCycle(): void {
    this.failed();
  }

  failed(): void {
    this.step++;
    this.totals.failures++;
    this.spared.forget();
  }

  watchFired(owner: number, literal: Literal): void {
    if (this.firedAt[owner] === this.totals.failures || owner === this.running) return;
    this.firedAt[owner] = this.totals.failures;
    this.step++;
    this.tracer?.watchFired(owner, literal);
  }

  watchesMoved(literals: Literals): void {
    this.step++;
    const { constraint, role } = this.engine.propagators[this.running];
    if (this.tracer !== null) return this.tracer.watchesMoved(literals);
    if (this.landing === null || role === 'plain') return;
    this.noteWatches({ type: 'watch', constraint, role, watches: literals.describe() });
  }

  checked(reason: Reason, isVerdict: boolean, literals: Literals | null): void {
    this.step++;
    this.count(this.running, CHECKS);
    if (this.tracer !== null) return this.tracer.checked(reason, isVerdict, literals);
    if (this.landing === null || isVerdict) return;
    const { constraint, role } = this.engine.propagators[this.running];
    const witness = evidenceOf(reason.explain(new Premises(this.engine), 0), []);
    const watches = literals?.describe() ?? [];
    this.noteWatches({ type: 'check', constraint, check: role as CheckName, witness, watches });
  }

  posted(side: PostedSide, stillChecking: CheckName | null): void {
    this.step++;
    this.tracer?.posted(side, stillChecking);
  }

  decided(decision: Atom, depth: number, branch: Branch): void {
    const { landing, totals } = this;
    const node = totals.nodes + 2;
    this.step++;
    this.tracer = landing?.waypoint[depth] === node ? this.fullTracer : null;
    if (landing?.waypoint.at(-1) === node) this.land(landing);
    totals.nodes++;
    this.tracer?.takeOver(this.lesson);
    this.lesson = null;
    this.tracer?.decided(decision, depth, branch);
  }

  backtracked(): void {
    this.step++;
    this.spared.forget();
    this.tracer = null;
  }

  /** What follows a restart, up to the next decision, is never undone. */
  restarted(): void {
    this.backtracked();
    this.tracer = this.fullTracer;
  }

  solved(number: number, objective: number | null): void {
    this.step++;
    this.totals.solutions++;
    if (objective !== null)
      this.lastSolution = [this.step, { type: 'solution', number, objective }];
  }

  finished(): void {
    this.step++;
  }

  // The search goes on telling the skimmer of learning after the landing.

  learnt(lesson: Learnt): void {
    if (this.hasLanded) return this.tracer?.learnt(lesson);
    this.step++;
    this.totals.nogoods++;
    this.lesson = lesson;
  }

  watchMoved(nogood: number, from: Atom, to: Atom): void {
    this.step++;
    this.tracer?.watchMoved(nogood, from, to);
  }

  forgot(nogoods: readonly number[] | null): void {
    this.step++;
    this.tracer?.forgot(nogoods);
  }

  backedOff(): void {
    this.forgot(null);
  }

  private count(propagator: number, counter: number): void {
    const { constraint } = this.engine.propagators[propagator];
    if (constraint >= 0) this.totals.counts[COUNTERS.length * constraint + counter]++;
  }

  private noteWatches(event: StepEvent & { type: 'check' | 'watch' }): void {
    this.lastWatches.set(watcherOf(event), [this.step, event]);
  }

  private hear(event: TraceEvent, graph?: () => ConflictGraph): void {
    const { trace, sink } = this.landing as Landing;
    if (this.hasLanded) return sink(event, graph);
    if ('propagator' in event) return;
    if (event.type === 'check' || event.type === 'watch') this.lastWatches.delete(watcherOf(event));
    if (event.type === 'prune' && event.cause.by === 'objective') this.keepLastSolution(trace);
    trace.keep(this.step, event, event.type === 'prune' ? this.engine.ranges(event.variable) : []);
  }

  private keepLastSolution(trace: Trace): void {
    if (this.lastSolution !== null) trace.keep(...this.lastSolution);
    this.lastSolution = null;
  }

  private land({ trace }: Landing): void {
    this.keepLastSolution(trace);
    for (const [step, event] of this.lastWatches.values()) trace.keep(step, event);
    trace.beginAt(this.step, this.totals);
    this.hasLanded = true;
    this.engine.observe(this.fullTracer as Tracer);
  }
}

const WATCHERS = ['posting', 'negation', 'entailment', 'disentailment'];

function watcherOf(event: StepEvent & { type: 'check' | 'watch' }): number {
  const role = event.type === 'check' ? event.check : event.role;
  return 5 * event.constraint + WATCHERS.indexOf(role) + 1;
}
