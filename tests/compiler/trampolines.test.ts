import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { flattenJob } from '../../solver-worker/compiler/flatten-job.ts';
import {
  launchFrom,
  launchNodeWorker,
  launchStockWorker,
  loadPackage,
} from '../../solver-worker/compiler/wasm/node-worker.ts';
import { assembleTrampolines } from '../../solver-worker/compiler/wasm/trampolines.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { filesOf } from '../support/models.ts';

function jobOf(text) {
  const files = filesOf(text);
  const project = { files, models: files, settings: DEFAULT_SETTINGS, options: {} };
  return flattenJob(project, { paths: false, domainChanges: false, probes: null });
}

/** Each undefined result is a C++ exception that the compiler catches itself. */
const UNDEFINED_RESULTS = `array[1..2] of int: a = [1, 2]; var 1..3: x;
  constraint forall(i in 3..60)(x = a[i] \\/ x = i div 0 \\/ x < i);`;

let ours;
let published;
beforeAll(async () => {
  [ours, published] = await Promise.all([launchNodeWorker(), launchStockWorker()]);
});
afterAll(() => [ours, published].forEach((worker) => worker.terminate()));

describe('the compiler with our trampolines', () => {
  it('has them', () => {
    expect(ours.fallback).toBeNull();
    expect(published.fallback).toBe('There are no trampolines.');
  });

  it.each([
    ['undefined results', 0, UNDEFINED_RESULTS],
    ['a failed assertion', 1, 'constraint assert(1 > 2, "no");'],
    ['a missing include', 1, 'include "nowhere/../absent.mzn";'],
  ])('answers as the published one does, on %s', async (_, exitCode, text) => {
    const expected = await published.run(jobOf(text));
    expect(expected.exitCode).toBe(exitCode);
    expect(await ours.run(jobOf(text))).toEqual(expected);
  });
});

/** A sound build in which two exports have changed names, as they may at any release. */
async function withExportsSwapped({ script, binaries }, a, b) {
  const bytes = readFileSync(createRequire(import.meta.url).resolve('minizinc/minizinc.wasm'));
  const [atA, atB] = [a, b].map((name) => bytes.indexOf(`\x02${name}\x00`) + 1);
  bytes.write(b, atA);
  bytes.write(a, atB);
  const uses = new RegExp(`\\.(${a}|${b})\\b`, 'g');
  return {
    script: script.replace(uses, (_, name) => `.${name === a ? b : a}`),
    binaries: { ...binaries, wasm: await WebAssembly.compile(bytes) },
  };
}

function withTrampolines({ script, binaries }, trampolines) {
  return { script, binaries: { ...binaries, trampolines } };
}

/** (module (func (export "b"))), where the compiler's import b takes three integers. */
const WRONG_SIGNATURE = Uint8Array.from([
  ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
  ...[1, 4, 1, 0x60, 0, 0],
  ...[3, 2, 1, 0],
  ...[7, 5, 1, 1, 0x62, 0, 0],
  ...[10, 4, 1, 2, 0, 0x0b],
]);

function assembledWithoutExceptions() {
  const validate = vi.spyOn(WebAssembly, 'validate').mockReturnValue(false);
  const trampolines = assembleTrampolines();
  validate.mockRestore();
  return trampolines;
}

describe('the compiler falls back to the published loader, and compiles rightly', () => {
  it.each([
    [
      'its exports have other names',
      (pinned) => withExportsSwapped(pinned, 'xb', 'vb'),
      /not the pinned build/,
    ],
    [
      'its script does something else in an import that we replace',
      (pinned) => ({ ...pinned, script: pinned.script.replace(/,b:function\(.*?\)\{/, '$&0;') }),
      /not the pinned build/,
    ],
    [
      'a trampoline has the wrong signature',
      (pinned) => withTrampolines(pinned, new WebAssembly.Module(WRONG_SIGNATURE)),
      /^LinkError/,
    ],
    [
      'the trampolines do not validate',
      (pinned) => withTrampolines(pinned, assembledWithoutExceptions()),
      /no trampolines/,
    ],
  ])('when %s', async (_, alter, reason) => {
    const worker = await launchFrom(await alter(await loadPackage()));
    try {
      expect(worker.fallback).toMatch(reason);
      const job = jobOf(UNDEFINED_RESULTS);
      expect(await worker.run(job)).toEqual(await published.run(job));
    } finally {
      worker.terminate();
    }
  });
});
