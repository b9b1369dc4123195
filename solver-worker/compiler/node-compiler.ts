import { MiniZincCompiler } from './minizinc-compiler.ts';
import { launchNodeWorker } from './wasm/node-worker.ts';

/** Compiles in a worker thread, which never keeps the process alive while it is idle. */
export function createNodeCompiler(): MiniZincCompiler {
  return new MiniZincCompiler(launchNodeWorker);
}
