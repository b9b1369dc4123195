import type { DomainOf, Var } from '../engine/domains.ts';
import { normalizeRanges, type Range, subtractRanges } from '../engine/ranges.ts';
import { EventLog } from './event-log.ts';
import type { Literal, QueueEvent, StepEvent, TraceEvent } from './events.ts';
import type { Step } from './frame.ts';
import { NumberLog } from './number-log.ts';
import { type Checkpoint, QUEUE_EVENTS, Replay, type TraceShape } from './replay.ts';
import { NONE, StepTable } from './step-table.ts';
import { type Subject, subjectOf } from './subject.ts';

/** The fewest events between two checkpoints. A large state spaces them further apart. */
const CHECKPOINT_INTERVAL = 8192;
/** A domain of more ranges than this is written out only once in so many of its prunings. */
const SHORT_DOMAIN = 8;
const PRUNINGS_PER_COPY = 16;

/** The record of a run: any step can be read back, and the state after it rebuilt. */
export class Trace {
  readonly steps = new StepTable();
  /** The steps that are solutions. */
  readonly solutionSteps: number[] = [];
  nodes = 0;
  failures = 0;

  private readonly events = new EventLog(this.steps);
  private readonly queueLog = new NumberLog();
  private readonly initialDomains: readonly (readonly Range[])[];
  /** The state after the last step. */
  private readonly head: Replay;
  private readonly checkpoints: Checkpoint[];
  private sinceCheckpoint = 0;
  private readonly pruningCounts: Uint8Array;
  private opensRun = true;
  private followsStep = true;

  /** @param domainOf The engine's domains as they are now. */
  constructor(
    private readonly shape: TraceShape,
    private readonly domainOf: DomainOf,
  ) {
    this.initialDomains = Array.from({ length: shape.variableCount }, (_, x) => domainOf(x));
    this.pruningCounts = new Uint8Array(shape.variableCount);
    this.head = this.createReplay();
    this.checkpoints = [this.head.save()];
    const subject = { role: 'plain', constraint: NONE, variable: NONE } as const;
    const places = { previous: 0, eventAt: 0, queueAt: 0 };
    this.steps.add({ type: 'start', depth: 0, opensRun: true, ...subject, ...places });
  }

  get length(): number {
    return this.steps.length;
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

  record(event: TraceEvent): void {
    this.sinceCheckpoint++;
    if ('propagator' in event) this.recordQueueEvent(event);
    else this.recordStep(event);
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
    return this.solutionSteps.findLast((at) => at < step) ?? 0;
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
    let domain = this.initialDomains[x];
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

  /** Brings a replay to any step: from where it is if that is on the way, else from a checkpoint. */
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
    if (this.sinceCheckpoint > Math.max(CHECKPOINT_INTERVAL, head.cells.length)) {
      this.checkpoints.push(head.save());
      this.sinceCheckpoint = 0;
    }
    const subject = subjectOf(event);
    const followsFromOutside = 'cause' in event && event.cause.by !== 'cycle';
    steps.add({
      type: event.type,
      role: subject.role,
      constraint: subject.constraint ?? NONE,
      variable: subject.variable ?? NONE,
      depth: 'depth' in event ? event.depth : steps.depth(steps.length),
      opensRun: this.opensRun || (subject.constraint === null && !followsFromOutside),
      previous: this.superseded(event, subject),
      eventAt: this.events.write(event, event.type === 'prune' ? this.copyOf(event.variable) : []),
      queueAt: this.queueLog.size,
    });
    head.advanceTo(steps.length);
    this.opensRun = false;
    this.followsStep = event.type !== 'fail';
    if (event.type === 'solution') this.solutionSteps.push(steps.length);
    else if (event.type === 'decision') this.nodes++;
    else if (event.type === 'fail') this.failures++;
  }

  private superseded(event: StepEvent, { role, constraint, variable }: Subject): number {
    const { steps, head } = this;
    if (event.type !== 'backtrack') {
      return head.latest(event.type, role, constraint ?? NONE, variable ?? NONE);
    }
    let kept = steps.length;
    for (let at = head.lastDecision; steps.depth(at) > event.depth; at = steps.previous(at)) {
      kept = at - 1;
    }
    return kept;
  }

  /** The domain of `x` if it is worth writing out, or else nothing. */
  private copyOf(x: Var): readonly Range[] {
    const domain = this.domainOf(x);
    const isDue = ++this.pruningCounts[x] % PRUNINGS_PER_COPY === 0;
    return isDue || domain.length <= SHORT_DOMAIN ? domain : [];
  }
}
