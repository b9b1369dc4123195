import {
  type Compilation,
  type Compiler,
  createBrowserCompiler,
  type Settings,
  type SourceFile,
} from '../../solver-worker/api.ts';
import { unlessItCrashed } from './crash-guard.ts';
import { useRunExtension } from './extension.ts';

/** The page's one compiler. It loads when it is first needed. */
export const compiler: Compiler = createBrowserCompiler();

export async function compileForStepping(
  files: readonly SourceFile[],
  settings: Settings,
  signal: AbortSignal,
): Promise<Compilation> {
  await useRunExtension.getState().ready;
  const library = useRunExtension.getState().extension?.files;
  return unlessItCrashed(files, signal, () =>
    compiler.compile(files, settings, 'step', { signal, library }),
  );
}

/** The other settings are the engine's alone. */
export function compileAlike(a: Settings, b: Settings): boolean {
  const isDecomposed = ({ strategy }: Settings): boolean => strategy === 'decomposition';
  return a.halfReify === b.halfReify && isDecomposed(a) === isDecomposed(b);
}
