import type { StoreApi } from 'zustand';
import type { Compilation, SourceFile } from '../../solver-worker/api.ts';
import type { Shelf } from '../workspace/saving/shelf.ts';
import type { RunState } from './store.ts';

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

/**
 * A worker that exhausts its heap takes the whole tab with it, and a reload would do the same again.
 * So a note stands in storage while a large model loads, and one found there holds it back, once.
 */
export class CrashGuard {
  /** The notes that this tab wrote itself. */
  private readonly loading = new Set<string>();

  constructor(
    private readonly notes: Shelf,
    private readonly store: StoreApi<RunState>,
    private readonly page: EventTarget,
  ) {}

  async unlessItCrashed(
    files: readonly SourceFile[],
    signal: AbortSignal,
    compile: () => Promise<Compilation>,
  ): Promise<Compilation> {
    const key = files.map(({ text }) => text.length).join();
    if (!this.loading.has(key) && this.notes.read(key) !== null) {
      this.notes.remove(key);
      return CRASHED;
    }
    const compilation = await compile();
    const isLarge = (compilation.program?.flatZinc.length ?? 0) > LARGE;
    if (isLarge && !signal.aborted && this.store.getState().compiling) this.noteWhileLoading(key);
    return compilation;
  }

  private noteWhileLoading(key: string): void {
    const erase = (): void => {
      this.loading.delete(key);
      this.notes.remove(key);
      unsubscribe();
      this.page.removeEventListener('pagehide', erase);
    };
    const unsubscribe = this.store.subscribe(({ compiling }) => compiling || erase());
    this.page.addEventListener('pagehide', erase);
    this.loading.add(key);
    this.notes.write(key, '');
  }
}
