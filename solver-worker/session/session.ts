import type { DomainOf } from '../engine/domains.ts';
import type { Program } from '../compiler/compiler.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import { type Diagnostic, ModelError } from '../diagnostic.ts';
import { limitWarning } from '../flatzinc/limit-warning.ts';
import type { PostedGlobal } from '../flatzinc/post-constraint.ts';
import { writeSolution } from '../flatzinc/solution.ts';
import type { Move, Settings } from '../run.ts';
import type { Role } from '../trace/events.ts';
import { FrameReader } from '../trace/frame-reader.ts';
import type { Frame, Step, TraceSummary } from '../trace/frame.ts';
import type { Replay } from '../trace/replay.ts';
import { Trace } from '../trace/trace.ts';
import { Execution } from './execution.ts';
import { MAX_TRACE_MEGABYTES, MAX_TRACE_STEPS } from './limits.ts';
import type { ModelView } from './model-view.ts';

/** A run that can be stepped both ways. Its trace is produced on demand. */
export class Session {
  readonly execution: Execution;
  readonly model: ModelView;
  readonly trace: Trace;
  /** What went wrong, or what qualifies the result, once the trace has ended. */
  diagnostic: Diagnostic | null = null;
  stepLimit = MAX_TRACE_STEPS;
  /** The last step before the search, once it has been produced. */
  searchStart: number | null = null;

  private end: TraceSummary['end'] = null;
  private readonly frames: FrameReader;
  private readonly scratch: Replay;

  /** Throws a `ModelError` if the program cannot be posted. */
  constructor(
    program: Program,
    settings: Settings,
    moves: readonly Move[] = [],
    extraGlobals: readonly GlobalDefinition[] = [],
    knownModel?: ModelView,
  ) {
    this.execution = new Execution({ program, settings, moves, extraGlobals }, knownModel);
    const { engine, posted, model } = this.execution;
    const { variableCount, propagators } = engine;
    const globalOf = model.constraints.map(({ global }) => global);
    this.model = model;
    this.trace = new Trace({ variableCount, globalOf, propagators }, (x) => engine.ranges(x));
    this.execution.listen((event) => this.trace.record(event));
    this.scratch = this.trace.createReplay();

    const globals = posted.globals.map((global) => ({ ...global, roles: new Set<Role>() }));
    for (const { constraint, role } of propagators) {
      const global = globalOf[constraint] ?? null;
      if (global !== null) globals[global].roles.add(role);
    }
    this.frames = new FrameReader(this.trace, globals, variableCount);
  }

  withMoves(moves: readonly Move[]): Session {
    const { program, settings, extraGlobals } = this.execution.spec;
    return new Session(program, settings, moves, extraGlobals, this.model);
  }

  /** Goes on with further moves instead of searching, if it still can. */
  extend(moves: readonly Move[]): boolean {
    if (this.hasEnded || !this.execution.extend(moves)) return false;
    if (!this.execution.isSettled) this.searchStart = null;
    return true;
  }

  get summary(): TraceSummary {
    const { length, solutionSteps, nodes, failures } = this.trace;
    return { length, end: this.end, solutions: solutionSteps.length, nodes, failures };
  }

  get hasEnded(): boolean {
    return this.end !== null;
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
    this.work(() => this.searchStart !== null, deadline);
    return this.searchStart ?? (this.hasEnded ? this.trace.length : null);
  }

  /** Extends the trace to that step, unless it ends or the deadline passes first. */
  produce(step: number, deadline: number = Infinity): void {
    this.work(() => this.trace.length >= step, deadline);
  }

  /** The frame at that step, or at the last one if the trace is shorter. */
  frameAt(step: number, focus: number | null = null): Frame {
    this.produce(step);
    return this.frames.frameAt(Math.min(step, this.trace.length), focus);
  }

  /** Both ends included, as far as they exist. */
  steps(from: number, to: number): Step[] {
    this.produce(to);
    const first = Math.max(from, 1);
    const length = Math.min(to, this.trace.length) - first + 1;
    return Array.from({ length }, (_, i) => this.trace.step(first + i));
  }

  /** Valid until the next call of this or of `domainsAt`. */
  stateAt(step: number): Replay {
    return this.trace.seek(this.scratch, step);
  }

  domainsAt(step: number): DomainOf {
    return this.trace.domainsOf(this.stateAt(step));
  }

  /** The solution at that step, as the compiler's `format` takes it. */
  solutionAt(step: number): string {
    const { loaded, posted } = this.execution;
    const domainOf = this.domainsAt(step);
    return writeSolution(loaded.flat, (variable) => domainOf(posted.variables[variable])[0][0]);
  }

  private work(isEnough: () => boolean, deadline: number): void {
    try {
      while (this.end === null && !isEnough()) {
        this.advance();
        if (performance.now() > deadline) return;
      }
    } catch (error) {
      this.end = 'error';
      this.diagnostic = diagnosticOf(error);
    }
  }

  private advance(): void {
    const { execution, trace } = this;
    if (trace.length >= this.stepLimit || trace.size >= MAX_TRACE_MEGABYTES * 1e6) {
      this.end = 'limit';
      return;
    }
    const progress = execution.advance();
    const { loaded, posted, engine, search } = execution;
    if (execution.isSettled) this.searchStart ??= trace.length;
    if (progress !== 'done' || search === null) return;
    this.end = 'done';
    this.diagnostic = limitWarning(loaded.flat, posted, engine, search);
  }
}

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof ModelError) {
    return { severity: 'error', message: error.message, span: error.span };
  }
  const detail = error instanceof Error ? error.message : String(error);
  const isMemory = error instanceof RangeError && /alloc|length|memory/i.test(detail);
  const message = isMemory ? 'The solver ran out of memory.' : `The solver failed: ${detail}`;
  return { severity: 'error', message };
}
