import { launchStockWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner, TimeLimitReached } from '../../solver-worker/compiler/wasm/runner.ts';
import { compileModel, compiler } from '../support/models.ts';
import { GECODE } from './commands.ts';
import { now, type Options } from './measure.ts';
import { wantsAll } from './models.ts';
import { searchModel } from './search-model.ts';

export interface Result {
  /** In seconds, from the model's text to its printed answer. */
  time: number;
  /** The part of it before the FlatZinc was read. */
  flatTime: number;
  nodes: number;
  /** As JSON. Null if the run was capped or crashed. */
  solutions: string[] | null;
  crashed?: boolean;
}

/** Chuffed's WebAssembly build crashes on a half-reified all_different. */
class Crash extends Error {}

const judges = new Runner(launchStockWorker);

async function reify(text: string, options: Options): Promise<Result> {
  const start = now(options);
  const { program, model } = await compileModel(text, {}, 'solve', { outputMode: 'json' });
  const flatTime = now(options) - start;
  const isOver = () => now(options) - start > options.cap;
  const { solutions, finished, nodes, best } = searchModel(model, wantsAll(text), isOver);
  const printed = finished ? await compiler.format(program, solutions) : null;
  const time = now(options) - start;
  // The optimum is there for the check alone, under the name that the rivals print it by.
  const withOptimum = (json: string) =>
    JSON.stringify({ ...JSON.parse(json), _objective: best ?? undefined });
  return { time, flatTime, nodes, solutions: printed && printed.map(withOptimum) };
}

/** With MiniZinc's default options, as in its Playground. */
async function runJudge(solver: string, text: string, seconds: number, data?: string) {
  const args = [
    ['--solver', solver, '-s', '--output-mode', 'json', '--output-objective'],
    wantsAll(text) ? '-a' : [],
    data === undefined ? 'model.mzn' : ['model.mzn', 'data.json'],
  ].flat();
  const files = { '/minizinc/model.mzn': text, '/minizinc/data.json': data ?? '' };
  const { exitCode, stdout, stderr, crash } = await judges.run(
    { args, files },
    undefined,
    seconds * 1000,
  );
  if (crash !== null) throw new Crash(crash);
  if (exitCode !== 0) throw new Error(`${solver} failed: ${stderr}`);
  const statistic = (name: string) =>
    Number([...stdout.matchAll(new RegExp(`: ${name}=(.+)`, 'g'))].at(-1)?.[1] ?? 0);
  const solutions = stdout
    .replace(/^%.*\n/gm, '')
    .split('----------\n')
    .slice(0, -1);
  return { flatTime: statistic('flatTime'), nodes: statistic('nodes'), solutions };
}

async function judge(solver: string, text: string, options: Options): Promise<Result> {
  // A large or capped run retires its worker. Starting the next is no part of the time.
  await runJudge(solver, '', Infinity);
  const start = now(options);
  const result = await runJudge(solver, text, options.cap).catch((error) => {
    if (!(error instanceof TimeLimitReached || error instanceof Crash)) throw error;
    return { flatTime: 0, nodes: 0, solutions: null, crashed: error instanceof Crash };
  });
  return { ...result, time: now(options) - start };
}

export const SOLVERS = {
  reify,
  gecode: (text: string, options: Options) => judge(GECODE, text, options),
  chuffed: (text: string, options: Options) => judge('chuffed', text, options),
};

/**
 * Whether the solvers that finished have the same optimum or the same solutions. First solutions
 * can differ under a dynamic search order; Gecode must then accept each when given it as data.
 */
export async function agree(text: string, results: Result[]) {
  const answers = results.flatMap(({ solutions }) => (solutions === null ? [] : [solutions]));
  if (new Set(answers.map(canonical)).size <= 1) return true;
  for (const [first, ...others] of answers) {
    if (first === undefined || others.length > 0 || wantsAll(text)) return false;
    if ('_objective' in JSON.parse(first)) return false;
    if ((await runJudge(GECODE, text, Infinity, first)).solutions.length === 0) return false;
  }
  return true;
}

function canonical(printed: string[]) {
  const solutions = printed.map((solution) => JSON.parse(solution));
  const lines = solutions.map((solution) => JSON.stringify(Object.entries(solution).sort()));
  return solutions.at(-1)?._objective ?? lines.sort().join();
}
