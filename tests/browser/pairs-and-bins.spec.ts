import { expect, type Page, test } from '@playwright/test';
import { isFault, withoutMonaco } from './support/editor.ts';
import { bValue, button, move, openModel, settled, stepUntil } from './support/stage.ts';

const picture = (page: Page) => page.locator('svg.drawing');

async function start(page: Page, model: string) {
  await openModel(page, `include "globals.mzn"; var bool: B; ${model}`);
  await stepUntil(page, /fixpoint/i);
}

test.beforeEach(withoutMonaco);

test('inverse, subcircuit and bin_packing draw their witnesses and proofs', async ({ page }) => {
  const errors: string[] = [];
  page.on('console', (message) => isFault(message) && errors.push(message.text()));

  await start(
    page,
    `var 1..2: a; var 1..2: b; var 1..2: c; var 1..2: d; constraint B <-> inverse([a, b], [c, d]);`,
  );
  await expect(picture(page).locator('.pairs circle')).toHaveCount(4);
  await expect(picture(page).locator('.watches circle')).toHaveCount(2);
  await move(page, 'Fix to', 'a', 1);
  await move(page, 'Fix to', 'c', 2);
  await expect(bValue(page)).toContainText('false');
  await expect(picture(page).locator('text.name[data-tone="false"]')).toHaveText(['a']);

  await start(
    page,
    `var 1..2: a; var 1..3: b; var 2..3: c; constraint B <-> subcircuit([a, b, c]);`,
  );
  await expect(picture(page)).toHaveAttribute('aria-label', /witness: a tour/);
  await button(page, 'Set B true').click();
  await settled(page);
  await move(page, 'Fix to', 'a', 2);
  await expect(picture(page).locator('.arcs .strong')).toHaveCount(3);

  await start(
    page,
    `var 1..2: a; var 1..2: b; var 1..2: c; constraint B <-> bin_packing(7, [a, b, c], [5, 4, 2]);`,
  );
  await expect(picture(page).locator('.blocks .candidate')).toHaveCount(6);
  await move(page, 'Fix to', 'a', 1);
  await move(page, 'Fix to', 'b', 1);
  await expect(bValue(page)).toContainText('false');
  await expect(picture(page).locator('.items [data-tone="false"]')).toHaveText(['a: 5', 'b: 4']);
  expect(errors).toEqual([]);
});
