import type { Compiler } from './compiler.ts';
import { MiniZincCompiler } from './minizinc-compiler.ts';
import { launchNodeWorker } from './wasm/node-worker.ts';

/** Compiles in a worker thread, which never keeps the process alive while it is idle. */
export function createNodeCompiler(): Compiler {
  return new MiniZincCompiler(launchNodeWorker);
}
