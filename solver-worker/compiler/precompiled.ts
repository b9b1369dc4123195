import { PRECOMPILED } from 'virtual:precompiled';
import type { Settings, SourceFile } from '../run.ts';
import type { Compilation } from './compiler.ts';
import { fingerprint } from './fingerprint.ts';

/** What the build compiled for these files and settings, if they are an example's. */
export async function findPrecompiled(
  files: readonly SourceFile[],
  settings: Settings,
): Promise<Compilation | null> {
  const written = files.filter(({ name, text }) => name.endsWith('.mzn') || text.trim() !== '');
  if (written.length !== 1) return null;
  const loaded = await PRECOMPILED[fingerprint(written[0], settings)]?.().catch(() => null);
  // Two texts can share a fingerprint.
  return loaded?.default.program?.files[0].text === written[0].text ? loaded.default : null;
}
