import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

const FILES = [{ name: 'model.mzn', text: 'var 1..3: x;' }];
const compiled = (length: number) => ({
  program: { flatZinc: ' '.repeat(length) },
  diagnostics: [],
});

/** A page with its own modules and listeners. Only the storage outlives it. */
async function openPage() {
  vi.resetModules();
  const window = new EventTarget();
  vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
  vi.stubGlobal('removeEventListener', window.removeEventListener.bind(window));
  const { useRun } = await import('../../app/run/store.ts');
  const { unlessItCrashed } = await import('../../app/run/crash-guard.ts');
  return {
    load(length = 1_000_000) {
      useRun.setState({ compiling: true });
      return unlessItCrashed(FILES, new AbortController().signal, async () => compiled(length));
    },
    finishLoading: () => useRun.setState({ compiling: false }),
    close: () => window.dispatchEvent(new Event('pagehide')),
  };
}

beforeEach(() => {
  const stored = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, value) => stored.set(key, value),
    removeItem: (key) => stored.delete(key),
  });
});
afterEach(() => vi.unstubAllGlobals());

describe('a large model', () => {
  it('is held back once, after the page died while loading it', async () => {
    await (await openPage()).load();
    const reopened = await openPage();
    expect(await reopened.load()).toMatchObject({
      program: null,
      diagnostics: [{ message: expect.stringContaining('out of memory') }],
    });
    expect((await reopened.load()).program).not.toBeNull();
  });

  it.each(['finishLoading', 'close'])('loads again after %s', async (ending) => {
    const page = await openPage();
    await page.load();
    page[ending]();
    expect((await (await openPage()).load()).program).not.toBeNull();
  });
});

it('never blames a small model for a crash', async () => {
  await (await openPage()).load(100);
  expect((await (await openPage()).load(100)).program).not.toBeNull();
});
