import type { DomainOf, Domains, Var } from '../engine/domains.ts';
import { normalizeRanges, type Range, subtractRanges } from '../engine/ranges.ts';
import type { ConflictGraph } from '../learning/observer.ts';
import { EventLog } from './event-log.ts';
import type { Literal, QueueEvent, StepEvent, TraceEvent } from './events.ts';
import type { Step } from './frame.ts';
import { NumberLog } from './number-log.ts';
import { type Checkpoint, QUEUE_EVENTS, Replay, type Totals, type TraceShape } from './replay.ts';
import { NONE, StepTable } from './step-table.ts';
import { type Subject, subjectOf } from './subject.ts';

/** The fewest events between two checkpoints. A large state spaces them further apart. */
const CHECKPOINT_INTERVAL = 8192;
/** A domain of more ranges than this is written out only once in so many prunings, or more. */
const SHORT_DOMAIN = 8;
const PRUNINGS_PER_COPY = 16;

/**
 * The record of a run, or of a window on it: any step in that can be read back, and the state after
 * it rebuilt. Of the steps before the window it keeps those still in force at its first, which are
 * all that its frames and its reasons can rest on.
 */
export class Trace {
  readonly steps = new StepTable();
  /** The steps in the window that are solutions. */
  readonly solutionSteps: number[] = [];
  earlierSolutions = 0;
  /** The steps in the window that learn a nogood. */
  readonly learnSteps: number[] = [];
  earlierNogoods = 0;
  /** These count the whole run's. */
  nodes = 0;
  failures = 0;

  private readonly events = new EventLog(this.steps);
  private readonly queueLog = new NumberLog();
  private readonly keptSolutions: number[] = [];
  /** The state after the last step. */
  private readonly head: Replay;
  private readonly scratch: Replay;
  private checkpoints: Checkpoint[];
  private sinceCheckpoint = 0;
  /** Per variable, its prunings since its domain was last written out, and how many may pass. */
  private readonly uncopied: Int32Array;
  private readonly patience: Int32Array;
  private opensRun = true;
  private followsStep = true;

  /** @param domains The engine's. */
  constructor(
    readonly shape: TraceShape,
    private readonly domains: Pick<Domains, 'ranges' | 'declared'>,
  ) {
    this.uncopied = new Int32Array(shape.variableCount);
    this.patience = new Int32Array(shape.variableCount);
    this.head = this.createReplay();
    this.scratch = this.createReplay();
    this.checkpoints = [this.head.save()];
    const subject = { role: 'plain', constraint: NONE, variable: NONE } as const;
    const places = { previous: 0, eventAt: 0, queueAt: 0 };
    this.steps.add({ type: 'start', depth: 0, opensRun: true, ...subject, ...places });
  }

  /** The window's first step. */
  get first(): number {
    return this.steps.first;
  }

  get length(): number {
    return this.steps.length;
  }

  get solutions(): number {
    return this.earlierSolutions + this.solutionSteps.length;
  }

  get nogoods(): number {
    return this.earlierNogoods + this.learnSteps.length;
  }

  /** The step of the latest move, or 0. */
  get lastMove(): number {
    return this.head.lastMove;
  }

  /** In bytes. */
  get size(): number {
    const checkpoints = this.checkpoints.length * this.head.cells.byteLength;
    return this.steps.size + this.events.size + this.queueLog.size + checkpoints;
  }

  isInWindow(step: number): boolean {
    return step >= this.first && step <= this.length;
  }

  record(event: TraceEvent, graph?: ConflictGraph): void {
    this.sinceCheckpoint++;
    if ('propagator' in event) this.recordQueueEvent(event);
    else this.recordStep(event);
    if (graph !== undefined) this.events.writeGraph(graph);
  }

  /** Adds a step from before the window. Those of the branch must come in their order. */
  keep(step: number, event: StepEvent, remaining: readonly Range[] = []): void {
    this.steps.skipTo(step);
    this.addRow(event, remaining);
    if (event.type === 'solution') this.keptSolutions.push(step);
  }

  /** Opens the window. The next event is a decision, and has that number. */
  beginAt(step: number, totals: Totals): void {
    this.steps.skipTo(step);
    this.head.adopt(totals);
    this.checkpoints = [];
    this.earlierSolutions = totals.solutions;
    this.earlierNogoods = totals.nogoods;
    this.nodes = totals.nodes;
    this.failures = totals.failures;
  }

  /** A trace whose window begins at the last step, a decision. Null if it must keep over `most`. */
  continuation(most: number): Trace | null {
    const { steps, head, length } = this;
    const kept = new Set<number>();
    const solutions = new Set([this.solutionBefore(length)]);
    for (let step = steps.before(length); step !== 0; step = steps.before(step)) {
      const type = steps.type(step);
      if (type !== 'backtrack' && type !== 'solution') kept.add(step);
      if (type === 'prune' && steps.isFromOutside(step)) solutions.add(this.solutionBefore(step));
      if (kept.size > most) return null;
    }
    const next = new Trace(this.shape, this.domains);
    const watches = head.watchSteps().filter((step) => !kept.has(step));
    solutions.delete(0);
    for (const step of [...[...kept].reverse(), ...watches, ...[...solutions].reverse()]) {
      const { event, remaining } = this.step(step);
      next.keep(step, event, remaining ?? []);
    }
    const { nodes, failures, solutions: found, nogoods } = this;
    next.beginAt(length, {
      counts: head.counts,
      nodes: nodes - 1,
      failures,
      solutions: found,
      nogoods,
    });
    next.record(this.event(length));
    return next;
  }

  event(step: number): StepEvent {
    return this.events.read(step);
  }

  step(step: number): Step {
    const event = this.event(step);
    const previous = this.steps.previous(step);
    const movesWatches = (event.type === 'check' || event.type === 'watch') && previous !== 0;
    return {
      step,
      event,
      depth: this.steps.depth(step),
      remaining: event.type === 'prune' ? this.domainAfter(event.variable, step) : null,
      previousWatches: movesWatches ? this.watchesOf(previous) : null,
    };
  }

  /** The step of the latest solution before that step, or 0. */
  solutionBefore(step: number): number {
    const isBefore = (at: number): boolean => at < step;
    return this.solutionSteps.findLast(isBefore) ?? this.keptSolutions.findLast(isBefore) ?? 0;
  }

  /** Of a `learn` step. */
  graphOf(step: number): ConflictGraph {
    return this.events.readGraph(step);
  }

  removedBy(pruning: number): Range[] {
    return this.events.readChange(pruning).removed;
  }

  /** Of a `check` or `watch` step. */
  watchesOf(step: number): Literal[] {
    return this.events.readWatches(step);
  }

  /** The domain that a pruning of `x` left, or at 0 its initial one. */
  domainAfter(x: Var, pruning: number): readonly Range[] {
    let domain = this.domains.declared(x);
    const removed: Range[][] = [];
    for (let step = pruning; step !== 0; step = this.steps.previous(step)) {
      const change = this.events.readChange(step);
      if (change.remaining.length > 0) {
        domain = change.remaining;
        break;
      }
      removed.push(change.removed);
    }
    return removed.length === 0 ? domain : subtractRanges(domain, normalizeRanges(removed.flat()));
  }

  /** The domains at the step where `replay` stands. */
  domainsOf(replay: Replay): DomainOf {
    return (x) => this.domainAfter(x, replay.lastPruning(x));
  }

  createReplay(): Replay {
    return new Replay(this.shape, this.steps, this.queueLog);
  }

  /** Valid until the next call. A step that was kept gives the state at the window's first. */
  stateAt(step: number): Replay {
    return this.seek(this.scratch, Math.max(step, this.first));
  }

  /** Brings a replay to a step in the window: from where it is if that is on the way, else from a checkpoint. */
  seek(replay: Replay, step: number): Replay {
    const nearest = this.checkpoints.findLast((checkpoint) => checkpoint.step <= step);
    if (nearest && (replay.step > step || replay.step < nearest.step)) replay.restore(nearest);
    replay.advanceTo(step);
    return replay;
  }

  private recordQueueEvent({ type, propagator }: QueueEvent): void {
    this.queueLog.write(4 * propagator + QUEUE_EVENTS.indexOf(type));
    if (type === 'run') this.opensRun = true;
    this.followsStep &&= type === 'enqueue';
    if (this.followsStep) this.steps.extendQueue(this.queueLog.size);
  }

  private recordStep(event: StepEvent): void {
    const { steps, head } = this;
    this.addRow(event, event.type === 'prune' ? this.copyOf(event.variable) : []);
    const isDue = this.sinceCheckpoint > Math.max(CHECKPOINT_INTERVAL, 2 * head.cells.length);
    if (isDue || this.checkpoints.length === 0) {
      this.checkpoints.push(head.save());
      this.sinceCheckpoint = 0;
    }
    this.opensRun = false;
    this.followsStep = event.type !== 'fail';
    if (event.type === 'solution') this.solutionSteps.push(steps.length);
    else if (event.type === 'learn') this.learnSteps.push(steps.length);
    else if (event.type === 'decision') this.nodes++;
    else if (event.type === 'fail') this.failures++;
  }

  private addRow(event: StepEvent, remaining: readonly Range[]): void {
    const { steps } = this;
    const subject = subjectOf(event);
    const goesOn = 'cause' in event ? event.cause.by !== 'cycle' : event.type === 'rewatch';
    const setsDepth = event.type === 'decision' || event.type === 'backtrack';
    steps.add({
      type: event.type,
      role: subject.role,
      constraint: subject.constraint ?? NONE,
      variable: subject.variable ?? NONE,
      depth: setsDepth ? event.depth : steps.depth(steps.stepAt(steps.rows - 1)),
      opensRun: this.opensRun || (subject.constraint === null && !goesOn),
      previous: this.superseded(event, subject),
      eventAt: this.events.write(event, remaining),
      queueAt: this.queueLog.size,
    });
    this.head.take(steps.length);
  }

  private superseded(event: StepEvent, { role, constraint, variable }: Subject): number {
    const { steps, head } = this;
    if (event.type !== 'backtrack') {
      return head.latest(event.type, role, constraint ?? NONE, variable ?? NONE);
    }
    let kept = steps.length;
    for (let at = head.lastDecision; steps.depth(at) > event.depth; at = steps.previous(at)) {
      kept = steps.above(at);
    }
    return kept;
  }

  /** The domain of `x` if it is worth writing out, or else nothing. */
  private copyOf(x: Var): readonly Range[] {
    if (++this.uncopied[x] < this.patience[x]) return [];
    const domain = this.domains.ranges(x);
    this.uncopied[x] = 0;
    this.patience[x] =
      domain.length <= SHORT_DOMAIN ? 0 : Math.max(PRUNINGS_PER_COPY, domain.length >> 3);
    return domain;
  }
}
