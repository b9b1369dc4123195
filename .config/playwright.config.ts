import { defineConfig } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from './find-chromium.ts';

/** A test compiles too few models to win back the seconds that V8 takes to optimise the compiler. */
const QUICK_START = '--js-flags=--no-wasm-dynamic-tiering --no-wasm-tier-up';

export default defineConfig({
  testDir: '../tests/browser',
  testMatch: '**/*.spec.ts',
  outputDir: '../test-results',
  globalSetup: '../tests/browser/support/serve-site.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: process.env.REIFY_TEST_URL,
    viewport: { width: 1366, height: 768 },
    // The offline cache would fetch the whole site for each test; its own tests allow it.
    serviceWorkers: 'block',
    // Animation is costly without a GPU. The stage's own tests turn it back on.
    reducedMotion: 'reduce',
    launchOptions: { executablePath: findChromium(), args: [...CHROMIUM_FLAGS, QUICK_START] },
  },
});
