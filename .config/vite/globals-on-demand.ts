import { basename } from 'node:path';
import type { Plugin } from 'vite';

const SOLVER_WORKER = /solver-worker[\\/]worker\.ts$/;

/** Leaves the globals, learning and the debugger out of the solver's worker, until it needs them. */
export function globalsOnDemand(): Plugin {
  let isSolver = false;
  return {
    name: 'reify:globals-on-demand',
    options(options) {
      isSolver = typeof options.input === 'string' && SOLVER_WORKER.test(options.input);
      // No chunk may import the entry: Safari would run it a second time, with a second engine.
      return isSolver ? { ...options, preserveEntrySignatures: 'strict' } : null;
    },
    // What the worker always needs is one download, however many folders share parts of it.
    outputOptions(options) {
      if (!isSolver) return null;
      const test = (id: string): boolean => !SOLVER_WORKER.test(id);
      return {
        ...options,
        codeSplitting: { groups: [{ name: 'solver', tags: ['$initial'], test }] },
      };
    },
    load: {
      filter: {
        id: /solver-worker\/(constraints\/registry|session\/searches|debugging\/tools)\.ts$/,
      },
      handler: (id) => (isSolver ? `export * from './${basename(id, '.ts')}-on-demand.ts';` : null),
    },
  };
}
