import { afterAll, describe, expect, it } from 'vitest';
import { flattenJob } from '../../solver-worker/compiler/flatten-job.ts';
import {
  launchNodeWorker,
  launchStockWorker,
} from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner } from '../../solver-worker/compiler/wasm/runner.ts';
import { assembleTrampolines } from '../../solver-worker/compiler/wasm/trampolines.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { filesOf } from '../support/models.ts';

const runners = [new Runner(launchNodeWorker), new Runner(launchStockWorker)];
afterAll(() => runners.forEach((runner) => runner.dispose()));

describe('the compiler with our trampolines', () => {
  it('has them', () => expect(assembleTrampolines()).toBeInstanceOf(WebAssembly.Module));

  // Each undefined result is a C++ exception that the compiler catches itself.
  it.each([
    [
      'undefined results',
      0,
      `array[1..2] of int: a = [1, 2]; var 1..3: x;
       constraint forall(i in 3..60)(x = a[i] \\/ x = i div 0 \\/ x < i);`,
    ],
    ['a failed assertion', 1, 'constraint assert(1 > 2, "no");'],
    ['a missing include', 1, 'include "nowhere/../absent.mzn";'],
  ])('answers as the published one does, on %s', async (_, exitCode, text) => {
    const files = filesOf(text);
    const project = { files, models: files, settings: DEFAULT_SETTINGS, options: {} };
    const job = flattenJob(project, { paths: false, domainChanges: false, probes: null });
    const [ours, published] = await Promise.all(runners.map((runner) => runner.run(job)));
    expect(published.exitCode).toBe(exitCode);
    expect(ours).toEqual(published);
  });
});
