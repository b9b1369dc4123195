import { once } from 'node:events';
import { readFileSync } from 'node:fs';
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

interface Thread {
  readonly worker: Worker;
  /** Its first message, which says that the compiler has started. */
  readonly ready: Promise<HostWorker['fallback'][]>;
}

/** Room for the compiler's recursion on deeply nested models. */
const STACK_MEGABYTES = 2;

let loading: Promise<WorkerData> | undefined;
/** Started before anybody asked for it. */
let early: Thread | undefined;

/**
 * For a short-lived process, before its first compilation. Optimising the compiler's own code takes
 * V8 seconds, and only a long series of compilations wins them back.
 */
export function favourQuickStart(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  setFlagsFromString('--wasm-lazy-validation');
}

/**
 * For a command that is about to compile: `favourQuickStart`, and the first worker. That goes on
 * starting by itself, so that the caller can load its own code meanwhile.
 */
export async function launchEarly(): Promise<void> {
  const thread = startThread();
  try {
    const files = readPackage();
    // A changed flag voids Node's cache of its own code, which a thread needs until it is online.
    await once(thread.worker, 'online');
    favourQuickStart();
    thread.worker.postMessage(await (loading = compilePackage(files)));
    early = thread;
  } catch {
    // The compiler tries again when it needs a worker, and then reports what is wrong.
  }
  thread.worker.unref();
}

/** Workers share one compiled module, so that a new one is as warm as the last. */
export function loadPackage(): Promise<WorkerData> {
  return (loading ??= compilePackage(readPackage()));
}

function readPackage(): Buffer<ArrayBuffer>[] {
  const { resolve } = createRequire(import.meta.url);
  const names = ['minizinc-worker.js', 'minizinc.wasm', 'minizinc.data'];
  return names.map((name) => readFileSync(resolve(`minizinc/${name}`)));
}

async function compilePackage([script, code, library]: Buffer<ArrayBuffer>[]): Promise<WorkerData> {
  const compiling = WebAssembly.compile(code);
  const trampolines = assembleTrampolines();
  const data = new Uint8Array(library).buffer;
  return { script: script.toString(), binaries: { wasm: await compiling, data, trampolines } };
}

export async function launchNodeWorker(): Promise<HostWorker> {
  const thread = early;
  early = undefined;
  return thread ? connect(thread) : launchFrom(await loadPackage());
}

/** The package as it was published, for running its own solvers as judges and rivals. */
export async function launchStockWorker(): Promise<HostWorker> {
  const { script, binaries } = await loadPackage();
  return launchFrom({ script, binaries: { ...binaries, trampolines: null } });
}

export function launchFrom(workerData: WorkerData): Promise<HostWorker> {
  const thread = startThread();
  thread.worker.postMessage(workerData);
  return connect(thread);
}

function startThread(): Thread {
  // Started from text, the worker needs no file of its own, whether or not this one is bundled.
  const worker = new Worker(
    `(${workerMain.toString()})(require, ${hostMiniZinc.toString()}, ${linkMiniZinc.toString()})`,
    { eval: true, execArgv: [], resourceLimits: { stackSizeMb: STACK_MEGABYTES } },
  );
  const ready = once(worker, 'message');
  // Whoever connects hears of a failure.
  ready.catch(() => undefined);
  return { worker, ready };
}

async function connect({ worker, ready }: Thread): Promise<HostWorker> {
  // An idle worker must not keep the process alive.
  const awaited = async <Reply>(message: Promise<Reply[]>): Promise<Reply> => {
    worker.ref();
    const [reply] = await message;
    worker.unref();
    return reply;
  };
  return {
    fallback: await awaited(ready),
    run(job) {
      worker.postMessage(job);
      return awaited(once(worker, 'message'));
    },
    terminate: () => void worker.terminate(),
  };
}

async function workerMain(
  load: NodeJS.Require,
  host: typeof hostMiniZinc,
  link: typeof linkMiniZinc,
): Promise<void> {
  const { parentPort } = load('node:worker_threads');
  // The script will want it, and there is time now.
  load('node:crypto');
  const { script, binaries } = await new Promise<WorkerData>((resolve) =>
    parentPort.once('message', resolve),
  );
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
