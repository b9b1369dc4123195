import {
  type Compilation,
  type CompileDiagnostic,
  type Compiler,
  createBrowserCompiler,
  LIBRARY_FILE,
  type Settings,
  type SourceFile,
} from '../../solver-worker/api.ts';
import { Shelf } from '../workspace/saving/shelf.ts';
import { useWorkspace } from '../workspace/store.ts';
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
  otherLibrary?: readonly SourceFile[],
): Promise<Compilation> {
  const library = otherLibrary ?? (await readyExtension())?.files;
  const compilation = await crashGuard.unlessItCrashed(files, signal, () =>
    compiler.compile(files, settings, 'step', { signal, library }),
  );
  return { ...compilation, diagnostics: compilation.diagnostics.map(allowingForCode) };
}

/** Workbench code makes its library by running, so until then that file is not missing. */
function allowingForCode(diagnostic: CompileDiagnostic): CompileDiagnostic {
  const { cause, span } = diagnostic;
  const { workbench } = useWorkspace.getState();
  if (workbench === null || cause?.kind !== 'missing-file' || cause.file !== LIBRARY_FILE)
    return diagnostic;
  return workbench.needsConsent
    ? { severity: 'warning', span, message: 'The model waits until you run its workbench code.' }
    : { severity: 'error', span, message: 'The workbench code defines no constraint yet.' };
}
