/** Whole commands, each in a new process: what a user waits for. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const GECODE = 'org.minizinc.gecode_presolver';

const COMMANDS = {
  reify: ['dist/cli/reify.js', 'solve'],
  gecode: ['.cache/bench/rival.js', '--solver', GECODE],
  chuffed: ['.cache/bench/rival.js', '--solver', 'chuffed'],
};

export interface CommandResult {
  /** In seconds. */
  time: number;
  ending: 'finished' | 'capped' | 'failed';
  /** The optimum, the number of solutions, or "unsatisfiable". Null unless it finished. */
  answer: string | null;
}

/** @param cap In seconds. The process is killed then. */
export async function runCommand(
  solver: string,
  args: string[],
  cap: number,
): Promise<CommandResult> {
  const start = performance.now();
  const output = ['--output-mode', 'json', '--output-objective'];
  const child = spawn(process.execPath, [...COMMANDS[solver], ...output, ...args], {
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 1000 * cap,
    killSignal: 'SIGKILL',
  });
  let printed = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (printed += text));
  const [code] = await once(child, 'close');
  const time = (performance.now() - start) / 1000;
  const answer = code === 0 ? answerOf(printed) : null;
  return {
    time,
    answer,
    ending: answer !== null ? 'finished' : child.killed ? 'capped' : 'failed',
  };
}

function answerOf(printed: string) {
  if (printed.includes('=====UNSATISFIABLE=====')) return 'unsatisfiable';
  const optimum = [...printed.matchAll(/"_objective" *: *(-?\d+)/g)].at(-1)?.[1];
  if (optimum !== undefined) return printed.includes('==========') ? optimum : null;
  const solutions = printed.split('----------\n').length - 1;
  return solutions > 0 ? `${solutions} solved` : null;
}
