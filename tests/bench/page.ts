/**
 * Measures the built page in Chromium: the weight of the first screen, and the time from a key or a
 * click to the painted frame. After `npm run build`, run `npx tsx tests/bench/page.ts`.
 */
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../../.config/find-chromium.ts';
import serveSite from '../browser/support/serve-site.ts';

const MODEL = `include "all_different.mzn";
array[1..50] of var 1..50: x; var bool: B;
constraint B <-> all_different(x);
constraint forall(i in 1..49)(x[i] != x[i + 1]);
solve :: int_search(x, input_order, indomain_min) satisfy;`;

/** Runs in the page. A message posted from an animation frame arrives once that frame is painted. */
const TIME_TO_PAINT = `(action, index) => new Promise((resolve) => {
  const observer = new MutationObserver(() => {
    observer.disconnect();
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now() - started);
    requestAnimationFrame(() => port2.postMessage(null));
  });
  observer.observe(document.getElementById('stage'), { attributeFilter: ['data-step'] });
  const bar = document.querySelectorAll('.domain-bar')[index % 5];
  const { left, width } = bar.getBoundingClientRect();
  const clientX = left + (width * (Math.floor(index / 5) + 0.5)) / 50;
  const started = performance.now();
  if (action === 'step') document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
  else bar.dispatchEvent(new MouseEvent('click', { shiftKey: true, clientX, bubbles: true }));
})`;

async function weighFirstScreen(page, url) {
  const responses = [];
  page.on('response', (response) => responses.push(response));
  await page.goto(url);
  await page.locator('#stage .drawing').waitFor();
  const needed = responses.filter(
    (response) => !/monaco|editor\.worker|codicon/i.test(response.url()),
  );
  const sizes = await Promise.all(
    needed.map(async (response) => [
      response.url().split('/').at(-1) || 'index.html',
      gzipSync(await response.body()).length,
    ]),
  );
  for (const [name, size] of sizes)
    console.log(`  ${(size / 1000).toFixed(1).padStart(6)} kB  ${name}`);
  console.log(
    `First screen: ${Math.round(sizes.reduce((sum, [, size]) => sum + size, 0) / 1000)} kB gzipped`,
  );
}

async function timeToPaint(page, action, repeats) {
  const times = [];
  for (let index = 0; index < repeats; index++) {
    times.push(await page.evaluate(`(${TIME_TO_PAINT})('${action}', ${index})`));
    await page.waitForTimeout(action === 'step' ? 100 : 700);
  }
  const at = (share) => times.sort((a, b) => a - b)[Math.floor(share * (repeats - 1))].toFixed(1);
  console.log(`${action} to paint: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`);
}

const closeSite = await serveSite();
// Without the limit a frame is painted when it is ready, and not at the display's next refresh.
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: [...CHROMIUM_FLAGS, '--disable-frame-rate-limit'],
});
try {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
  });
  const url = process.env.REIFY_TEST_URL;
  await weighFirstScreen(page, url);
  await page.goto(`${url}#code=${encodeURIComponent(MODEL)}`);
  await page.locator('.domain-bar').first().waitFor({ timeout: 120_000 });
  await timeToPaint(page, 'move', 40);
  await timeToPaint(page, 'step', 200);
} finally {
  await browser.close();
  closeSite();
}
