import type { Program } from '../compiler/compiler.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import type { Diagnostic } from '../diagnostic.ts';
import type { DomainOf } from '../engine/domains.ts';
import type { PostedGlobal } from '../flatzinc/post-constraint.ts';
import type { Move, Settings } from '../run.ts';
import type { Role } from '../trace/events.ts';
import { FrameReader } from '../trace/frame-reader.ts';
import type { Frame, Step, TraceSummary } from '../trace/frame.ts';
import type { TracedGlobal } from '../trace/global-state.ts';
import type { Replay } from '../trace/replay.ts';
import type { Trace } from '../trace/trace.ts';
import type { CodeLog } from './code-log.ts';
import { Execution } from './execution.ts';
import { WINDOW, type Window } from './limits.ts';
import type { ModelView } from './model-view.ts';
import { Recording } from './recording.ts';
import { type Milestone, Survey } from './survey.ts';

/** A replay on its way to a milestone: first to find a waypoint, then to trace from there. */
interface Relocation {
  readonly goal: Milestone;
  pass: Survey | Recording;
  /** The waypoint's node, once it is known. */
  node: number;
}

/**
 * A run that can be stepped both ways. Its trace is produced on demand, and is a window that slides
 * forwards as it fills. To go back before it, or far ahead, the run is replayed without a trace.
 */
export class Session {
  readonly model: ModelView;
  /** The trace ends there, if not before. */
  stepLimit = Infinity;

  private recording: Recording;
  private relocation: Relocation | null = null;
  /** The milestone of the latest replay, to which the trace may still have a little way to go. */
  private arrivedAt: Milestone | null = null;
  private readonly globals: readonly TracedGlobal[];
  private frames: FrameReader | null = null;

  /** Throws a `ModelError` if the program cannot be posted. */
  constructor(
    program: Program,
    settings: Settings,
    moves: readonly Move[] = [],
    extraGlobals: readonly GlobalDefinition[] = [],
    knownModel?: ModelView,
    private readonly window: Window = WINDOW,
  ) {
    const execution = new Execution({ program, settings, moves, extraGlobals }, knownModel);
    const { engine, posted, model } = execution;
    this.model = model;
    this.recording = new Recording(execution, window);

    const globals = posted.globals.map((global) => ({ ...global, roles: new Set<Role>() }));
    for (const { constraint, role } of engine.propagators) {
      const global = model.constraints[constraint]?.global ?? null;
      if (global !== null) globals[global].roles.add(role);
    }
    this.globals = globals;
  }

  /** Another one, whenever the window has moved. */
  get trace(): Trace {
    return this.recording.trace;
  }

  get execution(): Execution {
    return this.recording.execution;
  }

  get codeLog(): CodeLog {
    return this.recording.codeLog;
  }

  /** What went wrong, or what qualifies the result, once the trace has ended. */
  get diagnostic(): Diagnostic | null {
    return this.recording.diagnostic;
  }

  /** The last step before the search, once it has been produced. */
  get searchStart(): number | null {
    return this.recording.searchStart;
  }

  get summary(): TraceSummary {
    const { first, length, solutions, earlierSolutions, nodes, failures } = this.trace;
    return { first, length, end: this.recording.end, solutions, earlierSolutions, nodes, failures };
  }

  get hasEnded(): boolean {
    return this.recording.end !== null;
  }

  /** How far the latest unfinished replay has got, from 0 to 1. */
  get replayed(): number | null {
    if (this.relocation === null) return null;
    const { goal, pass, node } = this.relocation;
    if (pass instanceof Survey) return pass.progress / 2;
    const share = Math.min(1, (pass.execution.search?.nodes ?? 0) / node);
    return goal.waypoint === undefined ? (1 + share) / 2 : share;
  }

  withMoves(moves: readonly Move[]): Session {
    const { program, settings, extraGlobals } = this.execution.spec;
    return new Session(program, settings, moves, extraGlobals, this.model, this.window);
  }

  /** Goes on with further moves instead of searching, if it still can. */
  extend(moves: readonly Move[]): boolean {
    if (this.hasEnded || !this.execution.extend(moves)) return false;
    if (!this.execution.isSettled) this.recording.searchStart = null;
    return true;
  }

  globalAt(constraint: number): PostedGlobal {
    const { global } = this.model.constraints[constraint];
    if (global === null) throw new RangeError(`Constraint ${constraint} is not a global.`);
    return this.execution.posted.globals[global];
  }

  /** The fixpoint or failure that follows the last move: the last step before the search. */
  get settledStep(): number {
    return this.settle(Infinity) as number;
  }

  /** As `settledStep`, but null if the time on the clock of `performance` runs out first. */
  settle(deadline: number): number | null {
    this.recording.work(() => this.searchStart !== null, deadline, this.stepLimit);
    return this.searchStart ?? (this.hasEnded ? this.trace.length : null);
  }

  /** Extends the trace to that step, unless it ends or the deadline passes first. */
  produce(step: number, deadline: number = Infinity): void {
    this.recording.work(() => this.trace.length >= step, deadline, this.stepLimit);
  }

  /**
   * Moves the window to a milestone, and gives its step: the last one, if the run ends first. Null
   * if the deadline passes first; the next call for the same milestone goes on from there.
   */
  reach(goal: Milestone, deadline: number = Infinity): number | null {
    if (!this.isNear(goal) && !this.relocate(goal, deadline)) return null;
    this.relocation = null;
    const { recording } = this;
    recording.work(() => hasReached(recording.trace, goal), deadline, this.stepLimit);
    if (hasReached(this.trace, goal)) return stepOf(this.trace, goal);
    return this.hasEnded ? this.trace.length : null;
  }

  /** The frame at that step, or at the last one if the run is shorter. */
  frameAt(step: number, focus: number | null = null): Frame {
    const reached = this.reach({ kind: 'step', number: step }) as number;
    if (this.frames?.trace !== this.trace) this.frames = new FrameReader(this.trace, this.globals);
    const frame = this.frames.frameAt(reached, focus);
    const { lastSolution, lastValues } = this.recording;
    if (frame.current?.event.type !== 'done' || lastSolution === undefined) return frame;
    const answer = this.frames.answerOf(lastSolution, lastValues);
    return { ...frame, current: { ...frame.current, lastSolution }, answer };
  }

  /** Both ends included, as far as they exist. */
  steps(from: number, to: number): Step[] {
    const steps: Step[] = [];
    for (let step = Math.max(from, 1); step <= to; step++) {
      if (this.reach({ kind: 'step', number: step }) !== step) break;
      steps.push(this.trace.step(step));
    }
    return steps;
  }

  /** Of a step in the window. Valid until the next call of this or of `domainsAt`. */
  stateAt(step: number): Replay {
    return this.trace.stateAt(step);
  }

  domainsAt(step: number): DomainOf {
    return this.trace.domainsOf(this.stateAt(step));
  }

  /** The solution at that step, as the compiler's `format` takes it. */
  solutionAt(step: number): string {
    const domainOf = this.domainsAt(step);
    return this.execution.writeSolution((x) => domainOf(x)[0][0]);
  }

  /** Whether tracing on from the window is the quickest way there. */
  private isNear(goal: Milestone): boolean {
    const { trace } = this;
    const { kind, number, waypoint } = goal;
    if (hasReached(trace, goal)) return stepOf(trace, goal) >= trace.first;
    // A replay could not be stopped halfway to an end that may never come.
    if (this.hasEnded || number === Infinity || this.stepLimit < Infinity) return true;
    if (this.arrivedAt !== null && isSame(goal, this.arrivedAt)) return true;
    if (waypoint !== undefined) return (waypoint.at(-1) as number) <= trace.nodes + 1;
    return kind === 'step' && number - trace.length <= this.window.steps / 4;
  }

  private relocate(goal: Milestone, deadline: number): boolean {
    if (this.relocation === null || !isSame(goal, this.relocation.goal)) {
      const pass = goal.waypoint
        ? new Recording(this.execution.again(), this.window, goal.waypoint)
        : new Survey(this.execution.again(), goal, this.window.overlap);
      this.relocation = { goal, pass, node: goal.waypoint?.at(-1) ?? Infinity };
    }
    const { relocation } = this;
    if (relocation.pass instanceof Survey) {
      const waypoint = relocation.pass.advance(deadline);
      if (waypoint === null) return false;
      relocation.node = waypoint.at(-1) as number;
      relocation.pass = this.isNear({ ...goal, waypoint })
        ? this.recording
        : new Recording(this.execution.again(), this.window, waypoint);
    }
    const { pass } = relocation;
    pass.work(() => true, deadline, this.stepLimit);
    if (pass.isSkimming) return false;
    this.recording = pass;
    this.arrivedAt = goal;
    return true;
  }
}

function isSame(a: Milestone, b: Milestone): boolean {
  return a.kind === b.kind && a.number === b.number;
}

function hasReached(trace: Trace, { kind, number }: Milestone): boolean {
  if (kind === 'step') return trace.length >= number;
  if (kind === 'nogood') return trace.nogoods >= number;
  return kind === 'node' ? trace.nodes + 1 >= number : trace.solutions >= number;
}

/** Of a milestone that has been reached. It is -1 if that lies before the window. */
function stepOf(trace: Trace, { kind, number }: Milestone): number {
  if (kind === 'step') return number;
  if (kind === 'solution') return trace.solutionSteps[number - trace.earlierSolutions - 1] ?? -1;
  if (kind === 'nogood') return trace.learnSteps[number - trace.earlierNogoods - 1] ?? -1;
  let later = trace.nodes + 1 - number;
  for (let step = trace.length; step >= trace.first; step--) {
    const type = trace.steps.type(step);
    if ((type === 'decision' || type === 'start') && later-- === 0) return step;
  }
  return -1;
}
