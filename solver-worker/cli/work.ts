import { workerData } from 'node:worker_threads';
import { favourQuickStart } from '../compiler/wasm/node-worker.ts';
import { explain } from './explain.ts';
import { solve } from './solve.ts';
import { reportFailure } from './terminal.ts';
import type { Task } from './thread.ts';
import { trace } from './trace.ts';

// The entry of the thread that `runInThread` starts.

function run({ command, paths, flags }: Task): Promise<void> {
  if (command === 'explain') return explain(paths, flags);
  return command === 'solve' ? solve(paths, flags) : trace(paths, flags);
}

favourQuickStart();
await run(workerData).catch(reportFailure);
