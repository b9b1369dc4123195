import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { CHROMIUM_FLAGS, findChromium } from '../../../.config/find-chromium.ts';

const SITE = fileURLToPath(new URL('../../../dist/site', import.meta.url));
const PROBE = fileURLToPath(new URL('probe.js', import.meta.url));

/** Frames are painted as soon as they are ready, so that no time includes a wait for the display. */
const FLAGS = ['--disable-frame-rate-limit', '--enable-blink-features=ForceEagerMeasureMemory'];
/** A page may measure its memory only when it is isolated. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** Serves the built site to Chromium. Each `open` gives a page with nothing cached or stored. */
export async function startBrowser() {
  const serve = sirv(SITE, { etag: true, maxAge: 3600 });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(ISOLATION)) response.setHeader(name, value);
    serve(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...CHROMIUM_FLAGS, ...FLAGS],
  });

  return {
    version: browser.version(),
    async open(model, prepare = async () => {}) {
      await Promise.all(browser.contexts().map((context) => context.close()));
      const page = await browser.newPage({
        viewport: { width: 1366, height: 768 },
        serviceWorkers: 'block',
      });
      page.setDefaultTimeout(300_000);
      await page.addInitScript({ path: PROBE });
      await prepare(page);
      await page.goto(model === null ? url : `${url}#code=${encodeURIComponent(model)}`);
      await page.locator('#stage[data-step][aria-busy="false"]').waitFor();
      if (model !== null) await page.locator('.editor-monaco .view-lines').waitFor();
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
