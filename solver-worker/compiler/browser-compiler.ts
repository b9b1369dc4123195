import type { Compilation, Compiler } from './compiler.ts';
import { PRECOMPILED } from 'virtual:precompiled';
import type { Settings, SourceFile } from '../run.ts';
import { fingerprint } from './fingerprint.ts';

/** Compiles in a Web Worker. Nothing is downloaded until a model needs it: examples do not. */
export function createBrowserCompiler(): Compiler {
  let compiler: Compiler | undefined;
  const load = async (): Promise<Compiler> => {
    const { createPageCompiler } = await import('./page-compiler.ts');
    return (compiler ??= createPageCompiler());
  };
  return {
    async compile(files, settings, purpose, options = {}) {
      const isPlain = purpose === 'step' && !options.library?.length && !options.outputMode;
      const ready = isPlain ? await findPrecompiled(files, settings) : null;
      options.signal?.throwIfAborted();
      if (ready) return ready;
      const loaded = await load().catch(() => null);
      if (loaded) return loaded.compile(files, settings, purpose, options);
      const message =
        'The MiniZinc compiler could not be loaded. Check the connection, and reload.';
      const cause = { kind: 'unavailable' } as const;
      return { program: null, diagnostics: [{ severity: 'error', message, cause }], flatTime: 0 };
    },
    format: async (program, solutions, signal) => (await load()).format(program, solutions, signal),
    warmUp() {
      load().then(
        (loaded) => loaded.warmUp(),
        () => undefined,
      );
    },
    dispose: () => compiler?.dispose(),
  };
}

/** What the build compiled for these files and settings, if they are an example's. */
async function findPrecompiled(
  files: readonly SourceFile[],
  settings: Settings,
): Promise<Compilation | null> {
  const written = files.filter(({ name, text }) => name.endsWith('.mzn') || text.trim() !== '');
  if (written.length !== 1) return null;
  const loaded = await PRECOMPILED[fingerprint(written[0], settings)]?.().catch(() => null);
  // Two texts can share a fingerprint.
  return loaded?.default.program?.files[0].text === written[0].text ? loaded.default : null;
}
