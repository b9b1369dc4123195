import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { withoutMonaco } from './editor.ts';

/** In kB. */
export const total = (files) => files.reduce((sum, { bytes }) => sum + bytes, 0) / 1000;

/** Call it before the page opens. What it returns lists each download with its gzipped size. */
export async function watchFirstScreen(page: Page) {
  const responses = [];
  page.context().on('response', (response) => responses.push(response));
  // Monaco must not be needed: the first screen has to come up without it.
  await withoutMonaco({ page });
  const sizesOf = (isWanted) =>
    Promise.all(
      responses
        .filter((response) => isWanted(response.url()))
        .map(async (response) => ({
          name: response.url().split('/').at(-1),
          bytes: gzipSync(await response.body()).length,
        })),
    );
  return async () => {
    await page.locator('.drawing').waitFor();
    await page.waitForTimeout(2000);
    return {
      files: await sizesOf((url) => !/monaco|\.woff2$/.test(url)),
      fonts: await sizesOf((url) => url.endsWith('.woff2')),
    };
  };
}
