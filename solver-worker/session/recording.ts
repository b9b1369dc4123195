import { type Diagnostic, diagnosticOf } from '../diagnostic.ts';
import type { Search } from '../engine/search/search.ts';
import { ROOT, type Waypoint } from '../engine/search/waypoints.ts';
import type { ConflictGraph } from '../learning/observer.ts';
import type { Actor, TraceEvent, TraceSink } from '../trace/events.ts';
import type { FoundSolution, TraceSummary } from '../trace/frame.ts';
import { Skimmer } from '../trace/skimmer.ts';
import { NONE } from '../trace/step-table.ts';
import { Trace } from '../trace/trace.ts';
import { CodeLog } from './code-log.ts';
import { type Execution, SLICE_BUDGET } from './execution.ts';
import type { Window } from './limits.ts';

/** In shares of the window. A successor begins at a decision, which may be slow to come. */
const NEARLY_FULL = 0.9;
const OVERFULL = 1.25;

/** A search that learns adds this propagator to those of the model. */
const NOGOODS: Actor = { constraint: NONE, role: 'nogood' };

/** An execution and the trace that it writes: a window on its steps, which slides as it fills. */
export class Recording {
  trace: Trace;
  end: TraceSummary['end'] = null;
  /** What went wrong, or what qualifies the result, once it has ended. */
  diagnostic: Diagnostic | null = null;
  /** The last step before the search, once it has been produced. */
  searchStart: number | null = null;
  /** The latest solution, skimmed or traced, and its value for each variable. */
  lastSolution: FoundSolution | undefined;
  readonly lastValues: number[] = [];
  readonly codeLog = new CodeLog();

  /** Takes over when `trace` is full. Until then both are written, so that they overlap. */
  private successor: Trace | 'impossible' | null = null;
  private readonly skimmer: Skimmer | null = null;

  /** @param from Where the trace begins. The steps before are skimmed. */
  constructor(
    readonly execution: Execution,
    private readonly window: Window,
    from: Waypoint = ROOT,
  ) {
    const { engine, model } = execution;
    const { variableCount } = engine;
    const propagators = [...engine.propagators, NOGOODS];
    const globalOf = model.constraints.map(({ global }) => global);
    this.trace = new Trace({ variableCount, globalOf, propagators }, engine);
    const sink: TraceSink = (event, graph) => this.record(event, graph?.());
    if (from.length === 1) {
      execution.listen(sink);
    } else {
      this.skimmer = new Skimmer(engine, globalOf.length, {
        waypoint: from,
        trace: this.trace,
        sink,
      });
      execution.follower = this.skimmer;
    }
  }

  get isSkimming(): boolean {
    return this.skimmer?.hasLanded === false && this.end === null;
  }

  /** Goes on until that is enough, the run ends or the deadline on `performance` passes. */
  work(isEnough: () => boolean, deadline: number, stepLimit: number): void {
    const { engine } = this.execution;
    const { codeLog } = this;
    engine.codeListener = {
      reached: (line) => this.isSkimming || codeLog.reached(line),
      printed: (text) => this.isSkimming || codeLog.printed(text),
    };
    try {
      while (this.end === null && (this.isSkimming || !isEnough())) {
        if (this.trace.length >= stepLimit || !this.makeRoom()) this.end = 'limit';
        else this.advance();
        if (performance.now() > deadline) return;
      }
    } catch (error) {
      this.end = 'error';
      this.diagnostic = diagnosticOf(error);
      // There is no next step to show it with.
      codeLog.file(this.trace.length);
    } finally {
      codeLog.endRun();
      engine.codeListener = null;
    }
  }

  private advance(): void {
    const { execution, skimmer } = this;
    const progress = execution.advance(this.isSkimming ? SLICE_BUDGET : 1);
    if (execution.isSettled) this.searchStart ??= skimmer?.step ?? this.trace.length;
    if (progress === 'solution') this.noteSolution();
    if (progress !== 'done') return;
    this.end = 'done';
    this.diagnostic = execution.limitWarning();
  }

  private noteSolution(): void {
    const { skimmer, lastValues } = this;
    const { engine, search } = this.execution;
    for (let x = 0; x < engine.variableCount; x++) lastValues[x] = engine.min(x);
    const step = skimmer?.hasLanded === false ? skimmer.step : this.trace.length;
    const { solutions, best } = search as Search;
    this.lastSolution = { step, number: solutions, objective: best };
  }

  private get fill(): number {
    const { trace, window } = this;
    return Math.max(trace.steps.rows / window.steps, trace.size / window.bytes);
  }

  /** False if the window is full of one branch, none of whose steps can be let go. */
  private makeRoom(): boolean {
    const { successor, fill } = this;
    if (fill < 1) return true;
    if (!(successor instanceof Trace)) return successor === null && fill < OVERFULL;
    if (successor.length - successor.first < this.window.overlap && fill < OVERFULL) return true;
    this.trace = successor;
    this.codeLog.forgetBefore(successor.first);
    this.successor = null;
    return true;
  }

  private record(event: TraceEvent, graph?: ConflictGraph): void {
    const { trace } = this;
    const { length } = trace;
    trace.record(event, graph);
    if (trace.length > length) this.codeLog.stepped(trace.length, event.type);
    else if (event.type === 'run') this.codeLog.endRun();
    if (this.successor instanceof Trace) this.successor.record(event, graph);
    else if (event.type === 'decision' && this.successor === null && this.fill > NEARLY_FULL) {
      this.successor = trace.continuation(this.window.steps / 2) ?? 'impossible';
    }
  }
}
