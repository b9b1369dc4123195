import { ModelError } from '../diagnostic.ts';
import { DEFAULT_SETTINGS, type Settings, type SourceFile } from '../run.ts';
import type {
  Compilation,
  CompileDiagnostic,
  CompileOptions,
  Compiler,
  Program,
  Purpose,
} from './compiler.ts';
import { takeCensus } from './diagnostics/census.ts';
import { locateByHalving } from './diagnostics/halving.ts';
import { limit, OUT_OF_MEMORY } from './diagnostics/messages.ts';
import type { Project } from './flatten-job.ts';
import { flatten, type Outcome, type RunJob } from './flatten.ts';
import { MAX_SOURCE_LENGTH } from './limits.ts';
import { mendMistakenConstants, refuseUnguarded } from './mistaken-constants.ts';
import { runChecker, withChecker } from './output/checker.ts';
import { evaluateOutput } from './output/output-item.ts';
import { plainFormat } from './output/plain-output.ts';
import { plainPrintout, type Printout, textOf } from './output/printout.ts';
import { kindOf } from './source/file-kinds.ts';
import { cleanFile, mainModel } from './source/files.ts';
import { CompilerUnavailable, Runner, TimeLimitReached, type HostWorker } from './wasm/runner.ts';

/** The first run also translates the compiler's own code. */
const COLD_SLOWDOWN = 4;

/** Takes that first run, so that the user's first edit does not. */
const REHEARSAL: SourceFile = {
  name: 'model.mzn',
  text: `include "all_different.mzn"; array[1..3] of var 1..3: x;
    constraint all_different(x) \\/ forall(i in 1..2)(x[i] + 1 < x[i + 1]);`,
};
/** When a census starts beside a slow compilation, and how long it may take, in milliseconds. */
const CENSUS_DELAY = 2000;
const CENSUS_TIME = 6000;

/** The official compiler with our solver library, wherever its worker runs. */
export class MiniZincCompiler implements Compiler {
  private readonly runner: Runner;
  private isWarm = false;
  private isRehearsing = false;

  /** @param timeLimit In milliseconds, for a call that gives none. */
  constructor(
    private readonly launch: () => Promise<HostWorker>,
    private readonly timeLimit: number = Infinity,
  ) {
    this.runner = new Runner(launch);
  }

  async compile(
    files: readonly SourceFile[],
    settings: Settings,
    purpose: Purpose,
    options: CompileOptions = {},
  ): Promise<Compilation> {
    const start = performance.now();
    const { signal, timeLimit = this.timeLimit } = options;
    signal?.throwIfAborted();
    const outcome = await compileFiles(files, settings, options, (project) =>
      this.flattenUnlessHuge(project, purpose, timeLimit),
    ).catch((error: unknown) => refusal(describeInterruption(error, timeLimit)));
    return { ...outcome, flatTime: (performance.now() - start) / 1000 };
  }

  async format(
    program: Program,
    solutions: readonly string[],
    signal?: AbortSignal,
  ): Promise<string[]> {
    const printouts = await this.print(program, solutions, signal);
    return printouts.map((printout) => textOf(printout, program.checker?.printsData));
  }

  /** As `format`, with the parts of each text kept apart. */
  async print(
    { outputModel, files, checker }: Program,
    solutions: readonly string[],
    signal?: AbortSignal,
  ): Promise<Printout[]> {
    if (outputModel === null || solutions.length === 0) return solutions.map(plainPrintout);
    const plain = plainFormat(outputModel);
    if (plain) return solutions.map(plain).map(plainPrintout);
    const run: RunJob = (job) => this.runner.run(job, signal, this.timeLimit);
    try {
      const printouts = await evaluateOutput(outputModel, files, solutions, run);
      if (checker === undefined) return printouts;
      const checked: Printout[] = [];
      for (const one of printouts)
        checked.push({ ...one, report: await runChecker(checker, one.forChecker ?? '', run) });
      return checked;
    } catch (error) {
      throw new ModelError(describeInterruption(error, this.timeLimit).message);
    }
  }

  warmUp(): void {
    if (this.isWarm || this.isRehearsing) return;
    this.isRehearsing = true;
    void this.compile([REHEARSAL], DEFAULT_SETTINGS, 'step')
      .catch(() => undefined)
      .finally(() => (this.isRehearsing = false));
  }

  dispose(): void {
    this.runner.dispose();
  }

  /** The census has a worker of its own, so that a model that is only slow is not held up. */
  private async flattenUnlessHuge(
    project: Project,
    purpose: Purpose,
    timeLimit: number,
  ): Promise<Outcome> {
    const ending = new AbortController();
    const signal = AbortSignal.any([ending.signal, project.options.signal ?? []].flat());
    const aside = new Runner(this.launch);
    let refuse: (outcome: Outcome) => void;
    const huge = new Promise<Outcome>((resolve) => (refuse = resolve));
    let verdict: Promise<Outcome | null> | undefined;
    const census = (): Promise<Outcome | null> =>
      (verdict ??= takeCensus(project, (job) => aside.run(job, signal, CENSUS_TIME)).then(
        (found) => found && refusal(found),
        // It gives no verdict, and the other limits still hold.
        () => null,
      ));
    let timer: ReturnType<typeof setTimeout> | undefined;
    // A slow download says nothing about the model.
    const startClock = (): void => {
      timer ??= setTimeout(
        () => void census().then((found) => found && refuse(found)),
        CENSUS_DELAY,
      );
    };
    const run: RunJob = async (job, patience = Infinity) => {
      const allowed = Math.min(this.isWarm ? patience : COLD_SLOWDOWN * patience, timeLimit);
      const result = await this.runner.run(job, signal, allowed, startClock);
      this.isWarm = true;
      return result;
    };
    try {
      const flattening = withChecker(project, run, async (whole) =>
        flatten(await mendMistakenConstants(whole, run), purpose, run),
      );
      const outcome = await locateByHalving(await Promise.race([flattening, huge]), project, run);
      const unguarded = outcome.program && refuseUnguarded(project);
      if (unguarded) return refusal(unguarded);
      if (!outcome.diagnostics.includes(OUT_OF_MEMORY)) return outcome;
      const located = await census();
      signal.throwIfAborted();
      return located ?? outcome;
    } finally {
      clearTimeout(timer);
      ending.abort();
      aside.dispose();
    }
  }
}

async function compileFiles(
  given: readonly SourceFile[],
  settings: Settings,
  options: CompileOptions,
  compile: (project: Project) => Promise<Outcome>,
): Promise<Outcome> {
  const files = given.map(cleanFile);
  const main = mainModel(files);
  const flat = files.find(({ name }) => kindOf(name) === 'fzn');
  if (!main && flat) {
    const program = { flatZinc: flat.text, flatZincFile: flat.name, files: [], outputModel: null };
    return { program, diagnostics: [] };
  }
  if (!main) return refusal({ severity: 'error', message: 'There is no model: add a .mzn file.' });
  if (files.reduce((length, { text }) => length + text.length, 0) > MAX_SOURCE_LENGTH) {
    const most = MAX_SOURCE_LENGTH.toLocaleString('en');
    return refusal(limit(`The model and its data are too large: the limit is ${most} characters.`));
  }
  const models = options.models?.flatMap((name) => files.filter((file) => file.name === name));
  return compile({ files, models: models ?? [main], settings, options });
}

function refusal(diagnostic: CompileDiagnostic): Outcome {
  return { program: null, diagnostics: [diagnostic] };
}

/** Throws again whatever is not ours to report, such as the reason for an abort. */
function describeInterruption(error: unknown, timeLimit: number): CompileDiagnostic {
  if (error instanceof TimeLimitReached) {
    return limit(
      `The compiler was stopped at its limit of ${timeLimit / 1000} seconds. ` +
        'Is an array or a comprehension far too large?',
    );
  }
  if (!(error instanceof CompilerUnavailable)) throw error;
  const message = `The MiniZinc compiler could not be loaded (${error.message}).`;
  return { severity: 'error', message, cause: { kind: 'unavailable' } };
}
