import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { hostMiniZinc, type Job } from './host.ts';
import { type Binaries, linkMiniZinc } from './link.ts';
import type { HostWorker } from './runner.ts';
import { assembleTrampolines } from './trampolines.ts';

/** The files of the `minizinc` package, ready to start. */
interface WorkerData {
  readonly script: string;
  readonly binaries: Binaries;
}

/** Room for the compiler's recursion on deeply nested models. */
const STACK_MEGABYTES = 2;

let loading: Promise<WorkerData> | undefined;

/**
 * For a short-lived process, before its first compilation. Optimising the compiler's own code takes
 * V8 seconds, and only a long series of compilations wins them back.
 */
export function favourQuickStart(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}

/** Workers share one compiled module, so that a new one is as warm as the last. */
export function loadPackage(): Promise<WorkerData> {
  return (loading ??= load());
}

async function load(): Promise<WorkerData> {
  const { resolve } = createRequire(import.meta.url);
  const [script, wasm, data] = await Promise.all([
    readFile(resolve('minizinc/minizinc-worker.js'), 'utf8'),
    readFile(resolve('minizinc/minizinc.wasm')).then((bytes) => WebAssembly.compile(bytes)),
    readFile(resolve('minizinc/minizinc.data')).then((bytes) => new Uint8Array(bytes).buffer),
  ]);
  return { script, binaries: { wasm, data, trampolines: assembleTrampolines() } };
}

export async function launchNodeWorker(): Promise<HostWorker> {
  return launchFrom(await loadPackage());
}

/** The package as it was published, for running its own solvers as judges and rivals. */
export async function launchStockWorker(): Promise<HostWorker> {
  const { script, binaries } = await loadPackage();
  return launchFrom({ script, binaries: { ...binaries, trampolines: null } });
}

export async function launchFrom(workerData: WorkerData): Promise<HostWorker> {
  // Started from text, the worker needs no file of its own, whether or not this one is bundled.
  const worker = new Worker(
    `(${workerMain.toString()})(require, ${hostMiniZinc.toString()}, ${linkMiniZinc.toString()})`,
    {
      eval: true,
      execArgv: [],
      workerData,
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    },
  );
  // An idle worker must not keep the process alive.
  const reply = async <Reply>(): Promise<Reply> => {
    worker.ref();
    const [message] = await once(worker, 'message');
    worker.unref();
    return message;
  };
  return {
    fallback: await reply<HostWorker['fallback']>(),
    run(job) {
      worker.postMessage(job);
      return reply();
    },
    terminate: () => void worker.terminate(),
  };
}

async function workerMain(
  load: NodeJS.Require,
  host: typeof hostMiniZinc,
  link: typeof linkMiniZinc,
): Promise<void> {
  const { parentPort, workerData } = load('node:worker_threads');
  const { script, binaries }: WorkerData = workerData;
  const { run, fallback } = await host(
    (scope) => {
      const globals = { ...scope, require: load, __dirname: '/', __filename: '/minizinc' };
      new Function(...Object.keys(globals), script)(...Object.values(globals));
    },
    link,
    binaries,
  );
  parentPort.on('message', (job: Job) => parentPort.postMessage(run(job)));
  parentPort.postMessage(fallback);
}
