import { setImmediate } from 'node:timers/promises';
import type { Compilation, Program, Purpose } from '../compiler/compiler.ts';
import { COMMAND_COMPILE_TIME } from '../compiler/limits.ts';
import { createNodeCompiler } from '../compiler/node-compiler.ts';
import { sourceOfLine } from '../compiler/read-program.ts';
import { ModelError, type Diagnostic } from '../diagnostic.ts';
import type { CompileRequest } from '../explain/report.ts';
import { learningOf, type Settings } from '../run.ts';
import { readFiles, type Input } from './read-files.ts';
import { report } from './terminal.ts';
import { type Flags, onInterrupt } from './thread.ts';

/** How long work may keep signals and the compiler's answers waiting, in milliseconds. */
const SLICE = 20;

/** What the commands on a model share: the files, the compiler, and the reasons to stop early. */
export class Invocation {
  readonly compiler = createNodeCompiler();
  readonly settings: Settings;
  readonly input: Input;
  private readonly stopper = new AbortController();
  private sliceEnd = 0;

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
    this.input = readFiles(paths, flags.cmdlineData);
    const stop = (): void => this.stopper.abort();
    onInterrupt(stop);
    if (timeLimit) setTimeout(stop, Math.min(timeLimit, 2 ** 31 - 1)).unref();
  }

  /** Whether time is up, or the user pressed Ctrl-C. */
  get isStopped(): boolean {
    return this.stopper.signal.aborted;
  }

  /** Work calls this often, and awaits `breathe` when it is true. */
  get isSliceOver(): boolean {
    return performance.now() > this.sliceEnd;
  }

  async breathe(): Promise<void> {
    await setImmediate();
    this.sliceEnd = performance.now() + SLICE;
  }

  /** How many solutions to find, as MiniZinc reads the flags. */
  solutionLimit(isOptimising: boolean): number {
    const { numSolutions, allSolutions } = this.flags;
    if (numSolutions !== undefined) return numSolutions || Infinity;
    return allSolutions || isOptimising ? Infinity : 1;
  }

  /** Reports the diagnostics. Null if it was stopped first. */
  async compile(purpose: Purpose): Promise<Compilation | null> {
    const compilation = await this.tryCompiling(purpose, false);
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
    const all = { outputMode, outputObjective, keepPaths, signal, timeLimit, ...options };
    return this.compiler.compile(files, settings, purpose, all).catch((error: unknown) => {
      if (this.isStopped) return null;
      throw error;
    });
  }

  private tryCompiling(purpose: Purpose, keepPaths: boolean): Promise<Compilation | null> {
    const { files, models } = this.input;
    const request = { files, settings: this.settings, options: { models } };
    return this.carryOut(request, purpose, keepPaths);
  }
}
