import { expect, test } from '@playwright/test';
import { codeLink } from './support/editor.ts';
import { total, watchFirstScreen } from './support/first-screen.ts';
import { expectDomain, openModel, stageReady, stepUntil } from './support/stage.ts';

test('the first screen weighs at most 300 kB, with the globals of its example alone', async ({
  page,
}) => {
  const weigh = await watchFirstScreen(page);
  const texts = [];
  page.context().on('response', (response) => texts.push(response.text().catch(() => '')));
  await openModel(page);
  const { files } = await weigh();
  const listing = files.map(({ name, bytes }) => `${bytes} ${name}`).join('\n');
  await test.info().attach('files', { body: `${total(files)} kB\n${listing}` });
  expect(listing).toMatch(/ worker-/);
  expect(listing).toMatch(/ all-different-/);
  expect(listing).not.toMatch(/ (cumulative|further-phrases|learning-search|answering)-/);
  // The parser is the only code that has this name.
  expect((await Promise.all(texts)).filter((text) => text.includes('GeneratorCall')).length).toBe(
    0,
  );
  expect(total(files), listing).toBeLessThanOrEqual(300);
});

test('a global that cannot be downloaded is named, and a reload brings it', async ({ page }) => {
  await page.route(/\/circuit-[^/]*\.js$/, (route) => route.abort());
  await page.goto(
    codeLink('include "circuit.mzn"; array[1..3] of var 1..3: x; constraint circuit(x);'),
  );
  await expect(page.getByRole('region', { name: 'Problems' })).toContainText(
    'code for circuit could not be downloaded',
  );
  await page.unrouteAll();
  await page.reload();
  await stageReady(page);
  await expectDomain(page, 'x[1]', '1..3');
  await stepUntil(page, /x\[1\] loses 1.*since \w/);
});
