import { workerData } from 'node:worker_threads';
import { launchEarly } from '../compiler/wasm/node-worker.ts';
import type { Task } from './thread.ts';

// The entry of the thread that `runInThread` starts. The rest loads while the compiler starts.

async function run({ command, paths, flags }: Task): Promise<void> {
  if (command === 'explain') return (await import('./explain.ts')).explain(paths, flags);
  if (command === 'trace') return (await import('./trace.ts')).trace(paths, flags);
  return (await import('./solve.ts')).solve(paths, flags);
}

const task: Task = workerData;
if (!task.paths.some((path) => path.endsWith('.fzn'))) await launchEarly();
const { reportFailure } = await import('./terminal.ts');
await run(task).catch(reportFailure);
