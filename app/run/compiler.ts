import {
  type Compilation,
  type Compiler,
  createBrowserCompiler,
  type Settings,
  type SourceFile,
} from '../../solver-worker/api.ts';
import { Shelf } from '../workspace/saving/shelf.ts';
import { CrashGuard } from './crash-guard.ts';
import { readyExtension } from './extension.ts';
import { useRun } from './store.ts';

/** The page's one compiler. It loads when it is first needed. */
export const compiler: Compiler = createBrowserCompiler();

const crashGuard = new CrashGuard(new Shelf(() => localStorage, 'reify.loading.'), useRun, window);

export async function compileForStepping(
  files: readonly SourceFile[],
  settings: Settings,
  signal: AbortSignal,
): Promise<Compilation> {
  const library = (await readyExtension())?.files;
  return crashGuard.unlessItCrashed(files, signal, () =>
    compiler.compile(files, settings, 'step', { signal, library }),
  );
}
