import { once } from 'node:events';
import { createWriteStream, existsSync, openSync, type WriteStream } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { parentPort, Worker } from 'node:worker_threads';
import type { OutputMode } from '../compiler/compiler.ts';
import { kindOf } from '../compiler/source/file-kinds.ts';
import { ModelError } from '../diagnostic.ts';
import type { EngineName, Strategy } from '../run.ts';
import { type InputFlags, pathsOf, realPathOf } from './paths.ts';
import { report } from './terminal.ts';

interface CommonFlags extends InputFlags {
  readonly timeLimit?: number;
  readonly workbench?: string;
  readonly outputMode: OutputMode;
  readonly outputToFile?: string;
  readonly statistics?: boolean;
}

/** The flags of `solve` and `trace`. */
export interface Flags extends CommonFlags {
  readonly allSolutions?: boolean;
  readonly numSolutions?: number;
  readonly intermediate?: boolean;
  readonly allSatisfaction?: boolean;
  readonly solverTimeLimit?: number;
  readonly jsonStream?: boolean;
  readonly outputTime?: boolean;
  readonly verbose?: boolean;
  readonly parallel?: number;
  readonly outputObjective?: boolean;
  readonly strategy: Strategy;
  readonly watches: boolean;
  readonly halfReify?: boolean;
  readonly engine: EngineName;
  readonly learn?: boolean;
  readonly freeSearch?: boolean;
  readonly randomSeed?: number;
}

export interface ExplainFlags extends CommonFlags {
  readonly whyNot?: string;
  readonly whyNotBetter?: boolean;
  readonly conflicts: number;
  readonly fixes?: number;
}

export type Task = { readonly paths: readonly string[] } & (
  | { readonly command: 'solve' | 'trace'; readonly flags: Flags }
  | { readonly command: 'explain'; readonly flags: ExplainFlags }
);

/** Node survives a thread that runs out of memory, and can then say so. The process would abort. */
export async function runInThread(task: Task): Promise<void> {
  const file = openOutput(task);
  const thread = new Worker(new URL(/* @vite-ignore */ './work.js', import.meta.url), {
    workerData: task,
    stdout: file !== null,
  });
  file?.on('error', ({ message }) => {
    report({ severity: 'error', message: `Cannot write ${task.flags.outputToFile}: ${message}.` });
    process.exit();
  });
  if (file) thread.stdout.pipe(file);
  const interrupt = (): void => thread.postMessage('interrupt');
  // Only once, so that a second Ctrl-C ends the process at once.
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
  try {
    [process.exitCode] = await once(thread, 'exit');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (/allocation failed/.test(message)) throw new ModelError('The solver ran out of memory.');
    if (code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    const more = Math.round(getHeapStatistics().heap_size_limit / 2 ** 30 + 1) * 2048;
    throw new ModelError(
      `The solver ran out of memory. To give it more, set NODE_OPTIONS=--max-old-space-size=${more}`,
    );
  }
}

function openOutput({ paths, flags }: Task): WriteStream | null {
  const path = flags.outputToFile;
  if (path === undefined) return null;
  const isInput = pathsOf(paths, flags).map(realPathOf).includes(realPathOf(path));
  if (isInput || (kindOf(path) === 'mzn' && existsSync(path)))
    throw new ModelError(`The output would overwrite ${path}. Choose another file.`);
  try {
    return createWriteStream(path, { fd: openSync(path, 'w') });
  } catch (error) {
    throw new ModelError(`Cannot write ${path}: ${(error as Error).message}.`);
  }
}

/** In the thread: listens for Ctrl-C. */
export function onInterrupt(listener: () => void): void {
  parentPort?.once('message', listener).unref();
}
