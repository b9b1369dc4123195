import type { Compilation, SourceFile } from '../../solver-worker/api.ts';
import { Shelf } from '../workspace/saving/shelf.ts';
import { useRun } from './store.ts';

/** In characters of FlatZinc. Less than this exhausts no browser's memory. */
const LARGE = 200_000;

const CRASHED: Compilation = {
  program: null,
  diagnostics: [
    {
      severity: 'error',
      message:
        'The page crashed while it loaded this model, probably out of memory. ' +
        'Your text is intact: try a smaller instance, or solve it on the command line.',
      cause: { kind: 'unavailable' },
    },
  ],
  flatTime: 0,
};

const notes = new Shelf(() => localStorage, 'reify.loading.');
/** The notes that this tab wrote itself. */
const loading = new Set<string>();

/**
 * A worker that exhausts its heap takes the whole tab with it, and a reload would do the same again.
 * So a note stands in storage while a large model loads, and one found there holds it back, once.
 */
export async function unlessItCrashed(
  files: readonly SourceFile[],
  signal: AbortSignal,
  compile: () => Promise<Compilation>,
): Promise<Compilation> {
  const key = files.map(({ text }) => text.length).join();
  if (!loading.has(key) && notes.read(key) !== null) {
    notes.remove(key);
    return CRASHED;
  }
  const compilation = await compile();
  const isLarge = (compilation.program?.flatZinc.length ?? 0) > LARGE;
  if (isLarge && !signal.aborted && useRun.getState().compiling) noteWhileLoading(key);
  return compilation;
}

function noteWhileLoading(key: string): void {
  const erase = (): void => {
    loading.delete(key);
    notes.remove(key);
    unsubscribe();
    removeEventListener('pagehide', erase);
  };
  const unsubscribe = useRun.subscribe(({ compiling }) => compiling || erase());
  addEventListener('pagehide', erase);
  loading.add(key);
  notes.write(key, '');
}
