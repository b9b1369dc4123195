import { beforeEach, describe, expect, it } from 'vitest';
import { createStore } from 'zustand';
import { CrashGuard } from '../../app/run/crash-guard.ts';
import { Shelf } from '../../app/workspace/saving/shelf.ts';

const FILES = [{ name: 'model.mzn', text: 'var 1..3: x;' }];
const compiled = (length: number) => ({
  program: { flatZinc: ' '.repeat(length) },
  diagnostics: [],
});

let storage;

/** A page with its own store and listeners. Only the storage outlives it. */
function openPage() {
  const window = new EventTarget();
  const store = createStore(() => ({ compiling: false }));
  const guard = new CrashGuard(new Shelf(() => storage, 'loading.'), store, window);
  return {
    load(length = 1_000_000) {
      store.setState({ compiling: true });
      return guard.unlessItCrashed(FILES, new AbortController().signal, async () =>
        compiled(length),
      );
    },
    finishLoading: () => store.setState({ compiling: false }),
    close: () => window.dispatchEvent(new Event('pagehide')),
  };
}

beforeEach(() => {
  const stored = new Map();
  storage = {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  };
});

describe('a large model', () => {
  it('is held back once, after the page died while loading it', async () => {
    await openPage().load();
    const reopened = openPage();
    expect(await reopened.load()).toMatchObject({
      program: null,
      diagnostics: [{ message: expect.stringContaining('out of memory') }],
    });
    expect((await reopened.load()).program).not.toBeNull();
  });

  it.each(['finishLoading', 'close'])('loads again after %s', async (ending) => {
    const page = openPage();
    await page.load();
    page[ending]();
    expect((await openPage().load()).program).not.toBeNull();
  });
});

it('never blames a small model for a crash', async () => {
  await openPage().load(100);
  expect((await openPage().load(100)).program).not.toBeNull();
});
