import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { bake } from './.config/vite/bake.ts';
import { catalogue } from './.config/vite/catalogue.ts';
import { KEEP_CONSTANTS } from './.config/vite/constants.ts';
import { globalsOnDemand } from './.config/vite/globals-on-demand.ts';
import { grammar } from './.config/vite/grammar.ts';
import { onlyChosenMonacoFeatures } from './.config/vite/monaco.ts';
import { offline } from './.config/vite/offline.ts';
import { precompile } from './.config/vite/precompile.ts';
import { sandbox } from './.config/vite/sandbox.ts';
import { security } from './.config/vite/security.ts';

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [
    react(),
    onlyChosenMonacoFeatures(),
    bake(),
    grammar(),
    catalogue(),
    precompile(),
    sandbox(),
    security(),
    offline(),
  ],
  worker: {
    format: 'es',
    plugins: () => [bake(), grammar(), globalsOnDemand()],
    rolldownOptions: { output: KEEP_CONSTANTS },
  },
  build: {
    outDir: 'dist/site',
    // Monaco is large, and loads behind the first screen.
    chunkSizeWarningLimit: 8000,
    reportCompressedSize: false,
    // Otherwise all that api.ts exports would load with the first screen.
    rolldownOptions: {
      treeshake: { moduleSideEffects: [{ test: /solver-worker/, sideEffects: false }] },
    },
  },
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    // Files share a warm compiler, so a test must undo whatever it fakes.
    isolate: false,
  },
});
