import type { Compiler } from './compiler.ts';
import { PAGE_COMPILE_TIME } from './limits.ts';
import { MiniZincCompiler } from './minizinc-compiler.ts';
import { launchBrowserWorker } from './wasm/browser-worker.ts';

/** The part of the browser's compiler that is loaded when first needed. */
export function createPageCompiler(): Compiler {
  return new MiniZincCompiler(launchBrowserWorker, PAGE_COMPILE_TIME);
}
