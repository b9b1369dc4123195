import { once } from 'node:events';
import { getHeapStatistics } from 'node:v8';
import { parentPort, Worker } from 'node:worker_threads';
import type { OutputMode } from '../compiler/compiler.ts';
import { ModelError } from '../diagnostic.ts';
import type { EngineName, Strategy } from '../run.ts';

/** The flags of `solve` and `trace`. */
export interface Flags {
  readonly allSolutions?: boolean;
  readonly numSolutions?: number;
  readonly intermediate?: boolean;
  readonly statistics?: boolean;
  readonly timeLimit?: number;
  readonly cmdlineData?: readonly string[];
  readonly outputMode: OutputMode;
  readonly outputObjective?: boolean;
  readonly strategy: Strategy;
  readonly watches: boolean;
  readonly halfReify?: boolean;
  readonly engine: EngineName;
  readonly learn?: boolean;
  readonly freeSearch?: boolean;
  readonly randomSeed?: number;
}

export interface ExplainFlags extends Pick<
  Flags,
  'timeLimit' | 'cmdlineData' | 'outputMode' | 'statistics'
> {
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
  const thread = new Worker(new URL(/* @vite-ignore */ './work.js', import.meta.url), {
    workerData: task,
  });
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

/** In the thread: listens for Ctrl-C. */
export function onInterrupt(listener: () => void): void {
  parentPort?.once('message', listener).unref();
}
