import { expect, test } from '@playwright/test';
import { codeLink, editorLines, setText } from './support/editor.ts';
import { button, expectDomain, openModel, stage } from './support/stage.ts';

const WASM = /\.wasm$/;
const problems = (page) => page.getByRole('region', { name: 'Problems' });

test('the first example needs no compiler', async ({ page }) => {
  await page.route(WASM, (route) => route.abort());
  await openModel(page);
  await expect(problems(page)).toHaveCount(0);
});

test('the compiler outlives a failed download, endless recursion and endless work, which Stop ends', async ({
  page,
}) => {
  await page.route(WASM, (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(codeLink('var 1..4: p;'));
  await expect(problems(page)).toContainText('could not be loaded (the server answered 503)');
  await button(page, 'Try again').click();
  await expectDomain(page, 'p', '1..4');

  await setText(page, 'function int: f(int: n) = f(n + 1) + 1; var 1..f(0): p;');
  await expect(problems(page)).toContainText('call itself forever');
  await expect(stage(page)).toContainText('Stale');

  await setText(
    page,
    'function int: f(int: n) = if n < 2 then 1 else f(n - 1) + f(n - 2) endif; var 0..f(60): p;',
  );
  await button(page, 'Stop').click();
  await expect(stage(page)).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByText('Compiling was stopped.')).toBeVisible();
  await button(page, 'Compile again').click();
  await expect(stage(page)).toHaveAttribute('aria-busy', 'true');
  await setText(page, 'var 1..3: p;');
  await expectDomain(page, 'p', '1..3');
  await expect(problems(page)).toHaveCount(0);
});

test('the compiler says when it runs out of memory', async ({ page }) => {
  // The alias hides the declaration from the census, which might otherwise refuse it first.
  const model = 'type V = var 1..9;\narray[1..1000000000] of V: x;';
  await page.goto(codeLink(model));
  await expect(problems(page)).toContainText('ran out of memory');
  await expect(editorLines(page)).toContainText('array[1..1000000000] of V: x;');
});
