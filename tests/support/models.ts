import { deepStrictEqual } from 'node:assert';
import { setFlagsFromString } from 'node:v8';
import { createNodeCompiler } from '../../solver-worker/compiler/node-compiler.ts';
import { readProgram } from '../../solver-worker/compiler/read-program.ts';
import { launchStockWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner } from '../../solver-worker/compiler/wasm/runner.ts';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { locateError, postModel } from '../../solver-worker/flatzinc/post.ts';
import { writeSolution } from '../../solver-worker/flatzinc/solution.ts';
import { createSearch } from '../../solver-worker/learning/learning-search.ts';
import {
  DEFAULT_SETTINGS,
  ENGINE_OPTIONS,
  engineOf,
  type Settings,
  type SourceFile,
} from '../../solver-worker/run.ts';
import type { CompileOptions, OutputMode, Purpose } from '../../solver-worker/compiler/compiler.ts';

/** A model's text, or its files. */
export type Source = string | readonly SourceFile[];

export interface SolveOptions {
  /** Every solution, or every improving one. The default; otherwise the first, or the best. */
  all?: boolean;
  /** `json`, the default, fills `solutions`; the others fill `texts` alone. */
  outputMode?: OutputMode;
}

export interface Answer {
  /** `complete` means that all solutions were listed, or that the last is optimal. */
  status: 'complete' | 'satisfied' | 'unsatisfiable';
  /** Each variable's value by name, with `_objective` when optimising. In the order found. */
  solutions: Record<string, unknown>[];
  texts: string[];
  nodes: number;
  failures: number;
}

// Hundreds of small compilations win back the optimising of the compiler's hottest code alone. The
// benchmark, which shares these helpers, measures it as it comes.
if (process.env.VITEST) setFlagsFromString('--wasm-tiering-budget=50000000 --wasm-lazy-validation');

export const compiler = createNodeCompiler();
const judges = new Runner(launchStockWorker);

export function filesOf(source: Source): readonly SourceFile[] {
  return typeof source === 'string' ? [{ name: 'model.mzn', text: source }] : source;
}

/** Throws if the model does not compile. A compilation takes about 0.3 s. */
export async function compileModel(
  source: Source,
  settings: Partial<Settings> = {},
  purpose: Purpose = 'step',
  options: CompileOptions = {},
) {
  const all = { ...DEFAULT_SETTINGS, ...settings };
  const { program, diagnostics } = await compiler.compile(filesOf(source), all, purpose, options);
  if (!program) throw new Error(diagnostics.map((d) => `${d.span?.line}: ${d.message}`).join('\n'));
  return { program, model: readProgram(program), diagnostics, engine: engineOf(all, purpose) };
}

/** `essence` is what no way of searching may change. */
function solveCompiled({ model, engine: name }, settings: Settings, all: boolean) {
  const engine = new Engine(ENGINE_OPTIONS[name]);
  const posted = postModel(model, engine, settings);
  const search = createSearch(engine, posted, settings);
  const found: string[] = [];
  try {
    while (search.advance() === 'solution') {
      found.push(writeSolution(model, (x) => engine.min(posted.variables[x])));
      if (!all && !posted.objective) break;
    }
  } catch (error) {
    throw locateError(error, model);
  }
  const essence = posted.objective ? search.best : all ? found.toSorted() : found.length;
  return { engine, search, found, essence };
}

/** It is solved a second time with learning, and throws unless that gives the same. */
export async function solveWithReify(
  source: Source,
  options: SolveOptions & { settings?: Partial<Settings>; purpose?: Purpose } = {},
) {
  const { all = true, outputMode = 'json', purpose = 'solve' } = options;
  const settings = { ...DEFAULT_SETTINGS, ...options.settings };
  const output = { outputMode, outputObjective: outputMode === 'json' };
  const compiled = await compileModel(source, settings, purpose, output);
  const { program, model } = compiled;
  const { engine, search, found, essence } = solveCompiled(compiled, settings, all);
  // Free search every other time, by a number that each model keeps.
  const learning = { learning: 'on', freeSearch: model.constraints.length % 2 === 0 } as const;
  const learnt = solveCompiled(compiled, { ...settings, ...learning }, all);
  deepStrictEqual(learnt.essence, essence, 'Learning changes the answer.');
  const texts = await compiler.format(program, all ? found : found.slice(-1));
  const answer = answerOf(texts, search.outcome !== null, outputMode, search);
  return { ...answer, checks: engine.checks, model, compiled, found };
}

/** Solves with a solver of the `minizinc` package, which sees nothing of our library. */
export async function solveWithJudge(
  source: Source,
  options: SolveOptions & { solver?: 'gecode' | 'chuffed' } = {},
): Promise<Answer> {
  const { all = true, outputMode = 'json', solver = 'gecode' } = options;
  const files = Object.fromEntries(filesOf(source).map((f) => [`/minizinc/${f.name}`, f.text]));
  const args = [
    ['--solver', solver === 'gecode' ? 'org.minizinc.gecode_presolver' : 'chuffed'],
    ['-O0', '--statistics', '--output-mode', outputMode],
    outputMode === 'json' ? '--output-objective' : [],
    all ? '-a' : [],
    Object.keys(files).filter((name, i) => i === 0 || !name.endsWith('.mzn')),
  ].flat();
  const { exitCode, stdout, stderr } = await judges.run({ args, files });
  if (exitCode !== 0) throw new Error(`${solver} failed: ${stderr}`);
  const statistic = (name: string) => Number(new RegExp(`: ${name}=(\\d+)`).exec(stdout)?.[1] ?? 0);
  const printed = stdout.replace(/^(%%%mzn-stat|% Generated FlatZinc statistics).*\n/gm, '');
  const texts = printed.split('----------\n').slice(0, -1);
  const counts = { nodes: statistic('nodes'), failures: statistic('failures') };
  return answerOf(texts, /^={10}$/m.test(printed), outputMode, counts);
}

/** For comparing solutions whatever their order. */
export function solutionSet({ solutions }: Pick<Answer, 'solutions'>): string[] {
  return solutions.map((solution) => JSON.stringify(Object.entries(solution).sort())).sort();
}

function answerOf(
  texts: string[],
  isComplete: boolean,
  outputMode: OutputMode,
  { nodes, failures }: { nodes: number; failures: number },
): Answer {
  const status = texts.length === 0 ? 'unsatisfiable' : isComplete ? 'complete' : 'satisfied';
  const solutions = outputMode === 'json' ? texts.map((text) => JSON.parse(text)) : [];
  return { status, solutions, texts, nodes, failures };
}
