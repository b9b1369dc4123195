import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { editorLines, setText } from './support/editor.ts';
import { button, expectDomain, stageReady } from './support/stage.ts';

const SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));

test.use({ serviceWorkers: 'allow' });

/** A host of this test's own, which can go down and can publish another release. */
async function startHost() {
  const host = { isUp: true, release: 1, url: '', stop: () => {} };
  const serve = sirv(SITE, { dev: true });
  const server = createServer((request, response) => {
    if (!host.isUp) return request.destroy();
    request.url = request.url.replace(/^\/a\/course/, '');
    const name = request.url.slice(1).split('?')[0] || 'index.html';
    if (name !== 'index.html' && name !== 'sw.js') return serve(request, response);
    const text = readFileSync(`${SITE}/${name}`, 'utf8')
      .replace('<html', `<html data-release="${host.release}"`)
      .replace(/url:"index.html",revision:"/, `$&${host.release}`);
    response.writeHead(200, { 'content-type': name === 'sw.js' ? 'text/javascript' : 'text/html' });
    response.end(text);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  host.url = `http://127.0.0.1:${server.address().port}/a/course/`;
  host.stop = () => server.close().closeAllConnections();
  return host;
}

test('after one visit it compiles with no network, and later takes a new release', async ({
  page,
}) => {
  const host = await startHost();
  try {
    await page.goto(host.url);
    await stageReady(page);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);

    host.isUp = false;
    await page.goto(`${host.url}?from=mail`);
    await setText(page, 'var 3..8: offline;');
    await expectDomain(page, 'offline', '3..8');

    Object.assign(host, { isUp: true, release: 2 });
    // A reload also looks for a release, but may then find it ready and take it without asking.
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.getByText('A new release of Reify is ready')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('data-release', '1');
    await button(page, 'Reload').click();
    await expect(page.locator('html')).toHaveAttribute('data-release', '2');
    await expect(editorLines(page)).toContainText('var 3..8: offline;');
  } finally {
    host.stop();
  }
});
