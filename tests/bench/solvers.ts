import { launchNodeWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner, TimeLimitReached } from '../../solver-worker/compiler/wasm/runner.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { compileModel, compiler } from '../support/models.ts';
import { now, type Options } from './measure.ts';
import { searchModel } from './search-model.ts';

export interface Result {
  /** In seconds, from the model's text to its printed answer. */
  time: number;
  /** The part of it before the FlatZinc was read. */
  flatTime: number;
  nodes: number;
  /** The optimum, or else the first solution. Null if the run was capped. */
  answer: string | null;
}

const OUTPUT = { outputMode: 'json', outputObjective: true } as const;
const judges = new Runner(launchNodeWorker);

async function reify(text: string, options: Options): Promise<Result> {
  const start = now(options);
  const { program, model } = await compileModel(text, {}, 'solve', OUTPUT);
  const flatTime = now(options) - start;
  const isOver = () => now(options) - start > options.cap;
  const { solution, finished, nodes } = searchModel(model, DEFAULT_SETTINGS, isOver);
  const [printed] = await compiler.format(program, solution === null ? [] : [solution]);
  return {
    time: now(options) - start,
    flatTime,
    nodes,
    answer: finished ? answerOf(printed) : null,
  };
}

/** With MiniZinc's default options, as in its Playground. */
async function judge(solver: string, text: string, options: Options): Promise<Result> {
  const args = ['--solver', solver, '-s', '--output-mode', 'json', '--output-objective'];
  const run = (model: string, limit: number) =>
    judges.run(
      { args: [...args, 'model.mzn'], files: { '/minizinc/model.mzn': model } },
      undefined,
      limit,
    );
  // A large or capped run retires its worker. Starting the next is no part of the time.
  await run('', Infinity);
  const start = now(options);
  try {
    const { exitCode, stdout, stderr } = await run(text, options.cap * 1000);
    const time = now(options) - start;
    if (exitCode !== 0) throw new Error(`${solver} failed: ${stderr}`);
    const statistic = (name: string) => Number(new RegExp(`: ${name}=(.+)`).exec(stdout)?.[1] ?? 0);
    const printed = stdout
      .replace(/^%.*\n/gm, '')
      .split('----------\n')
      .at(-2);
    return {
      time,
      flatTime: statistic('flatTime'),
      nodes: statistic('nodes'),
      answer: answerOf(printed),
    };
  } catch (error) {
    if (!(error instanceof TimeLimitReached)) throw error;
    return { time: now(options) - start, flatTime: 0, nodes: 0, answer: null };
  }
}

function answerOf(printed: string | undefined) {
  if (printed === undefined) return 'unsatisfiable';
  const solution = JSON.parse(printed);
  return JSON.stringify(solution._objective ?? Object.entries(solution).sort());
}

export const SOLVERS = {
  reify,
  gecode: (text: string, options: Options) => judge('org.minizinc.gecode_presolver', text, options),
  chuffed: (text: string, options: Options) => judge('chuffed', text, options),
};
