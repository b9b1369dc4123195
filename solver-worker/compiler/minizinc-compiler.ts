import { ModelError } from '../diagnostic.ts';
import type { Settings, SourceFile } from '../run.ts';
import type {
  Compilation,
  CompileDiagnostic,
  CompileOptions,
  Compiler,
  Program,
  Purpose,
} from './compiler.ts';
import { limit } from './diagnostics/messages.ts';
import { flatten, type Outcome, type RunJob } from './flatten.ts';
import { MAX_SOURCE_LENGTH } from './limits.ts';
import { evaluateOutput } from './output/output-item.ts';
import { plainFormat } from './output/plain-output.ts';
import { cleanFile, kindOf, mainModel } from './source/files.ts';
import { CompilerUnavailable, TimeLimitReached, type Runner } from './wasm/runner.ts';

/** The first run also translates the compiler's own code. */
const COLD_SLOWDOWN = 4;

/** The official compiler with our solver library, wherever its worker runs. */
export class MiniZincCompiler implements Compiler {
  private isWarm = false;

  /** @param timeLimit In milliseconds, for a call that gives none. */
  constructor(
    private readonly runner: Runner,
    private readonly timeLimit: number = Infinity,
  ) {}

  async compile(
    files: readonly SourceFile[],
    settings: Settings,
    purpose: Purpose,
    options: CompileOptions = {},
  ): Promise<Compilation> {
    const start = performance.now();
    const { signal, timeLimit = this.timeLimit } = options;
    signal?.throwIfAborted();
    const run: RunJob = async (job, patience = Infinity) => {
      const allowed = Math.min(this.isWarm ? patience : COLD_SLOWDOWN * patience, timeLimit);
      const result = await this.runner.run(job, signal, allowed);
      this.isWarm = true;
      return result;
    };
    const outcome = await compileFiles(files, settings, purpose, options, run).catch(
      (error: unknown) => refusal(describeInterruption(error, timeLimit)),
    );
    return { ...outcome, flatTime: (performance.now() - start) / 1000 };
  }

  async format(
    { outputModel }: Program,
    solutions: readonly string[],
    signal?: AbortSignal,
  ): Promise<string[]> {
    if (outputModel === null || solutions.length === 0) return [...solutions];
    const plain = plainFormat(outputModel);
    if (plain) return solutions.map(plain);
    const run: RunJob = (job) => this.runner.run(job, signal, this.timeLimit);
    return evaluateOutput(outputModel, solutions, run).catch((error: unknown) => {
      throw new ModelError(describeInterruption(error, this.timeLimit).message);
    });
  }

  warmUp(): void {
    this.runner.start().catch(() => undefined);
  }

  dispose(): void {
    this.runner.dispose();
  }
}

async function compileFiles(
  given: readonly SourceFile[],
  settings: Settings,
  purpose: Purpose,
  options: CompileOptions,
  run: RunJob,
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
  return flatten({ files, models: models ?? [main], settings, options }, purpose, run);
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
