import { workerData } from 'node:worker_threads';
import { favourQuickStart } from '../compiler/wasm/node-worker.ts';
import { solve } from './solve.ts';
import { reportFailure } from './terminal.ts';
import type { Task } from './thread.ts';
import { trace } from './trace.ts';

// The entry of the thread that `runInThread` starts.

const { command, paths, flags }: Task = workerData;
const run = command === 'solve' ? solve : trace;
favourQuickStart();
await run(paths, flags).catch(reportFailure);
