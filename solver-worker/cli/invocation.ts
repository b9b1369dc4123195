import { setImmediate } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';
import type { Compilation, Program, Purpose } from '../compiler/compiler.ts';
import { COMMAND_COMPILE_TIME } from '../compiler/limits.ts';
import { createNodeCompiler } from '../compiler/node-compiler.ts';
import { sourceOfLine } from '../compiler/read-program.ts';
import { ModelError, type Diagnostic } from '../diagnostic.ts';
import type { CompileRequest } from '../explain/report.ts';
import { learningOf, type Settings } from '../run.ts';
import { readFiles, type Input } from './read-files.ts';
import { report, say, shownPath } from './terminal.ts';
import { type Flags, onInterrupt } from './thread.ts';
import type { Workbench } from './workbench-file.ts';

/** How long work may keep signals and the compiler's answers waiting, in milliseconds. */
const SLICE = 20;
/** How long past the time limit a slice may run, in milliseconds. */
const GRACE = 300;
const LONGEST_TIMER = 2 ** 31 - 1;

/** Only a script can be cut off while it runs, so each slice is called from one. */
const RUN_SLICE = new Script('work()');
const SLICE_CONTEXT = createContext();

/** What the commands on a model share: the files, the compiler, and the reasons to stop early. */
export class Invocation {
  readonly compiler = createNodeCompiler();
  readonly settings: Settings;
  readonly input: Input;
  workbench: Workbench | null = null;
  private readonly stopper = new AbortController();
  private sliceEnd = 0;
  private deadline = Infinity;

  constructor(
    paths: readonly string[],
    readonly flags: Flags,
    purpose: Purpose,
  ) {
    const { strategy, watches, halfReify = false, engine, learn, freeSearch, timeLimit } = flags;
    const asked = learn === undefined ? undefined : learn ? 'on' : 'off';
    const learning = learningOf({ learning: asked }, purpose);
    const seed = flags.randomSeed;
    this.settings = { strategy, watches, halfReify, engine, learning, freeSearch, seed };
    this.input = readFiles(paths, flags);
    onInterrupt(() => this.stopper.abort());
    this.stopAfter(timeLimit);
    if ((flags.parallel ?? 1) > 1) {
      const message = `Reify searches in one thread, so -p ${flags.parallel} changes nothing.`;
      report({ severity: 'warning', message });
    }
  }

  /** Call it before compiling. */
  async loadWorkbench(): Promise<void> {
    const file = this.flags.workbench;
    if (file !== undefined)
      this.workbench = (await import('./workbench-file.ts')).loadWorkbench(file);
  }

  /** Whether time is up, or the user pressed Ctrl-C. */
  get isStopped(): boolean {
    return this.stopper.signal.aborted;
  }

  /** In milliseconds. */
  get timeLeft(): number {
    return this.deadline - performance.now();
  }

  /** Work calls this often, and awaits `breathe` when it is true. */
  get isSliceOver(): boolean {
    return performance.now() > this.sliceEnd;
  }

  async breathe(): Promise<void> {
    await setImmediate();
    this.sliceEnd = performance.now() + SLICE;
  }

  /**
   * Does a slice of work. If that is still going well after the time limit, as one propagator run
   * can be, it is cut off: the engine is then fit only to have its counts read.
   */
  withinTimeLimit<Result>(work: () => Result): Result | undefined {
    const timeout = Math.ceil(Math.max(0, this.deadline - performance.now())) + GRACE;
    if (timeout > LONGEST_TIMER) return work();
    try {
      SLICE_CONTEXT.work = work;
      return RUN_SLICE.runInContext(SLICE_CONTEXT, { timeout, displayErrors: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      this.stopper.abort();
      return undefined;
    }
  }

  /** Under `--verbose`. */
  log(line: string): void {
    if (this.flags.verbose) say(`${line}\n`);
  }

  /** How many solutions to find, as MiniZinc reads the flags. */
  solutionLimit(isOptimising: boolean): number {
    const { numSolutions, allSolutions, allSatisfaction } = this.flags;
    if (numSolutions !== undefined) return numSolutions || Infinity;
    return allSolutions || allSatisfaction || isOptimising ? Infinity : 1;
  }

  /** Reports the diagnostics. Null if it was stopped first. */
  async compile(purpose: Purpose): Promise<Compilation | null> {
    this.log(`Compiling ${this.input.files.map(({ name }) => shownPath(name)).join(', ')}`);
    const compilation = await this.tryCompiling(purpose, false);
    if (compilation?.program) this.log(`Compiled in ${compilation.flatTime.toFixed(2)} s`);
    this.stopAfter(this.flags.solverTimeLimit);
    process.stderr.write(compilation?.printed?.stderr ?? '');
    for (const diagnostic of compilation?.diagnostics ?? []) report(diagnostic, this.input.files);
    return compilation;
  }

  /** Reports something that the engine said about a program, at its line in the user's files. */
  async report(diagnostic: Diagnostic, program: Program): Promise<void> {
    let { span } = diagnostic;
    if (span?.file === program.flatZincFile && program.outputModel !== null) {
      const linked = (await this.tryCompiling('solve', true))?.program;
      span = linked ? sourceOfLine(linked, span.line) : undefined;
    }
    report({ ...diagnostic, span }, this.input.files);
  }

  async reportFailure(error: unknown, program: Program): Promise<void> {
    if (!(error instanceof ModelError)) throw error;
    await this.report({ severity: 'error', message: error.message, span: error.span }, program);
  }

  /** Null if it was stopped first. */
  async carryOut(
    { files, settings, options }: CompileRequest,
    purpose: Purpose = 'solve',
    keepPaths: boolean = false,
  ): Promise<Compilation | null> {
    const { outputMode, outputObjective } = this.flags;
    const { signal } = this.stopper;
    const timeLimit = this.flags.timeLimit === undefined ? COMMAND_COMPILE_TIME : Infinity;
    const library = this.workbench?.library;
    const all = { library, outputMode, outputObjective, keepPaths, signal, timeLimit, ...options };
    return this.compiler.compile(files, settings, purpose, all).catch((error: unknown) => {
      if (this.isStopped) return null;
      throw error;
    });
  }

  /** 0 means never. */
  private stopAfter(milliseconds: number = 0): void {
    if (milliseconds === 0) return;
    this.deadline = Math.min(this.deadline, performance.now() + milliseconds);
    setTimeout(() => this.stopper.abort(), Math.min(milliseconds, LONGEST_TIMER)).unref();
  }

  private tryCompiling(purpose: Purpose, keepPaths: boolean): Promise<Compilation | null> {
    const { files, models } = this.input;
    const request = { files, settings: this.settings, options: { models } };
    return this.carryOut(request, purpose, keepPaths);
  }
}
