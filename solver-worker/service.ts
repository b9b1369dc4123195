import type { Compilation, Program } from './compiler/compiler.ts';
import { sourceOfLine } from './compiler/read-program.ts';
import type { GlobalDefinition } from './constraints/definition.ts';
import { DebuggerService } from './debugging/debugger-service.ts';
import type { StepRows } from './debugging/step-list.ts';
import { type Seek, type SeekResult, seek } from './debugging/seek.ts';
import { shownStop } from './debugging/stops.ts';
import { type Diagnostic, diagnosticOf, type Span } from './diagnostic.ts';
import type { Subject } from './explain/case.ts';
import type { Inquiry, InquiryReport } from './explain/inquiry.ts';
import type { Wants } from './explain/report.ts';
import type { Move, Settings } from './run.ts';
import type { SolutionEvent } from './trace/events.ts';
import { diffFrames, type FramePatch } from './trace/frame-patch.ts';
import type { Frame, Marker, Step, StepFilter, TraceSummary } from './trace/frame.ts';
import { adoptDecisions } from './session/adopt.ts';
import { Execution, type UnfitMove } from './session/execution.ts';
import { type Folding, Folds } from './session/folds.ts';
import { MAX_TRACE_STEPS, SLICE_TIME } from './session/limits.ts';
import type { ModelView } from './session/model-view.ts';
import { OpenRun } from './debugging/open-run.ts';
import { Session } from './session/session.ts';
import type { SolveReport } from './solving/report.ts';
import { Solving } from './solving/solving.ts';

/** Posting cannot be cut into slices, so a larger model is not posted again on the off chance. */
const MAX_REPOSTED_CONSTRAINTS = 2000;

export interface OpenRequest {
  readonly program: Program;
  readonly settings: Settings;
  readonly moves: readonly Move[];
  /** Ends the trace early: before the place where an earlier worker was lost. */
  readonly stepLimit?: number;
}

export type Opening = { readonly model: ModelView } | { readonly refusal: Diagnostic };

export type SolveOpening = Pick<ModelView, 'goal'> | { readonly refusal: Diagnostic };

/** What the page needs to know after any work on the trace. */
export interface Status {
  readonly trace: TraceSummary;
  readonly diagnostic: Diagnostic | null;
  readonly unfitMoves: readonly UnfitMove[];
  /** The last step before the search; null until it has been produced. */
  readonly settledStep: number | null;
}

export interface TravelReport extends Status {
  readonly leg: SeekResult;
  /** Null while under way. */
  readonly frame: FramePatch | null;
  /** While the run is replayed to move the window: how far that has got, from 0 to 1. */
  readonly replayed: number | null;
}

export interface SolutionRecord {
  readonly number: number;
  readonly step: number;
  readonly objective: number | null;
  readonly text: string;
}

/**
 * The worker as the page sees it. No method works much longer than a slice: a long run is a series
 * of calls, and the page stops it by not making the next.
 */
export class SolverService extends DebuggerService {
  private opened: OpenRun | null = null;
  private solving: Solving | null = null;
  private inquiry: Inquiry | null = null;
  /** Adds to the view of each model that is opened. The page's worker downloads it on demand. */
  describeShape?: (execution: Execution) => Partial<ModelView>;

  constructor(private readonly extraGlobals: readonly GlobalDefinition[] = []) {
    super();
  }

  /** If the program is refused, the run that was open stays so. */
  open(request: OpenRequest): Opening {
    try {
      const { program, settings, moves, stepLimit } = request;
      const session = new Session(program, settings, moves, this.extraGlobals);
      if (stepLimit !== undefined) session.stepLimit = stepLimit;
      Object.assign(session.model, this.describeShape?.(session.execution));
      this.opened = new OpenRun(session);
      return { model: session.model };
    } catch (error) {
      return { refusal: diagnosticOf(error) };
    }
  }

  setMoves(moves: readonly Move[]): void {
    const { session, atLastMove, lastSent } = this.run;
    this.opened = new OpenRun(atLastMove?.extend(moves) ? atLastMove : session.withMoves(moves));
    this.opened.lastSent = lastSent;
  }

  adoptDecisions(step: number): Move[] {
    return adoptDecisions(this.run.session, step);
  }

  /** Works for some milliseconds towards the next move, and returns whether that is all it needs. */
  prepareNextMove(time: number): boolean {
    const { run } = this;
    const { moves } = run.session.execution.spec;
    const isCheapToPost = run.session.model.constraints.length <= MAX_REPOSTED_CONSTRAINTS;
    if (!isCheapToPost) return true;
    run.atLastMove ??= run.session.withMoves(moves);
    const settled = run.atLastMove.settle(performance.now() + time);
    // The move's frame then has only the difference to work out.
    if (settled !== null) run.atLastMove.frameAt(settled);
    return settled !== null;
  }

  /** @param moves If given, they are set first. */
  travel(request: Seek, focus: number | null, moves?: readonly Move[]): TravelReport {
    if (moves !== undefined) this.setMoves(moves);
    const { run } = this;
    const leg = seek(run.session, request, performance.now() + SLICE_TIME, run.lastSent?.step);
    if (leg.outcome === 'under-way')
      return { ...this.status(), leg, frame: null, replayed: run.session.replayed };
    const frame = run.session.frameAt(leg.step, focus);
    const patch = diffFrames(run.lastSent, frame);
    run.lastSent = frame;
    return { ...this.status(), leg, frame: patch, replayed: null };
  }

  /** Works towards that step for some milliseconds. */
  produce(step: number, time: number): Status {
    this.run.session.produce(step, performance.now() + time);
    return this.status();
  }

  /** The frame once other moves have been propagated, or as far as a second of work gets. */
  tryMoves(moves: readonly Move[]): Frame {
    const trial = this.run.session.withMoves(moves);
    return trial.frameAt(trial.settle(performance.now() + 1000) ?? trial.trace.length);
  }

  stepRows(
    filter: StepFilter,
    firstRow: number,
    count: number,
    cursor: number,
    folding?: Folding,
    last?: number,
  ): StepRows {
    const folds = Folds.of(this.run.session.model, folding);
    return this.run.indices.stepList.window(filter, firstRow, count, cursor, folds, last);
  }

  /** Both ends included, as far as a second of work gets. */
  steps(from: number, to: number): Step[] {
    const { session } = this.run;
    const deadline = performance.now() + 1000;
    if (session.reach({ kind: 'step', number: from }, deadline) === null) return [];
    session.produce(Math.min(to, from + MAX_TRACE_STEPS / 2), deadline);
    return session.steps(Math.max(from, session.trace.first), Math.min(to, session.trace.length));
  }

  markers(folding?: Folding): readonly Marker[] {
    const { trace, model } = this.run.session;
    const isShown = shownStop(trace, Folds.of(model, folding));
    return this.run.indices.markers.list().filter(({ step }) => isShown(step));
  }

  /** `first` counts from 0. Those before the window are left out. */
  solutions(first: number, count: number): SolutionRecord[] {
    const { session } = this.run;
    const { solutionSteps, earlierSolutions } = session.trace;
    const [from, to] = [first, first + count].map((i) => Math.max(i - earlierSolutions, 0));
    return solutionSteps.slice(from, to).map((step) => {
      const { number, objective } = session.trace.event(step) as SolutionEvent;
      return { number, step, objective, text: session.solutionAt(step) };
    });
  }

  /** Posts a run for `solve`, apart from the one that is stepped. */
  openSolve({ program, settings, moves }: OpenRequest): SolveOpening {
    try {
      const execution = new Execution({
        program,
        settings,
        moves,
        extraGlobals: this.extraGlobals,
      });
      this.solving = new Solving(execution);
      return { goal: execution.model.goal };
    } catch (error) {
      return { refusal: diagnosticOf(error) };
    }
  }

  /** Searches untraced for some milliseconds, or until there are so many solutions in all. */
  solve(wanted: number, time: number): SolveReport {
    if (this.solving === null) throw new Error('No run is open for solving.');
    return this.solving.advance(wanted, time);
  }

  async openInquiry(subject: Subject): Promise<void> {
    const { Inquiry } = await import('./explain/inquiry.ts');
    this.inquiry = new Inquiry(subject, this.extraGlobals);
  }

  /** As `Inquiry.advance`. */
  inquire(wants: Wants, time: number, compilation?: Compilation): InquiryReport {
    if (this.inquiry === null) throw new Error('No inquiry is open.');
    return this.inquiry.advance(wants, time, compilation);
  }

  /** Where a line of the FlatZinc came from, if the program has source paths. */
  sourceOfLine(program: Program, line: number): Span | undefined {
    return sourceOfLine(program, line);
  }

  private status(): Status {
    const { summary, diagnostic, execution, searchStart } = this.run.session;
    return {
      trace: summary,
      diagnostic,
      unfitMoves: execution.unfitMoves,
      settledStep: searchStart,
    };
  }

  protected get run(): OpenRun {
    if (this.opened === null) throw new Error('No run is open.');
    return this.opened;
  }
}
