import { expect, type Page, test } from '@playwright/test';
import { isFault, withoutMonaco } from './support/editor.ts';
import { bValue, move, openModel, stageReady, stepUntil } from './support/stage.ts';

const picture = (page: Page) => page.locator('svg.drawing');

/** Opens a model, and steps to the end of its first propagation. */
async function start(page: Page, model: string, drawn: RegExp) {
  await openModel(page, model);
  await expect(picture(page)).toHaveAttribute('aria-label', drawn);
  await stageReady(page);
  await stepUntil(page, /fixpoint/i);
}

test.beforeEach(withoutMonaco);

test('the counting constraints draw their witnesses, watches and proofs', async ({ page }) => {
  const errors: string[] = [];
  page.on('console', (message) => isFault(message) && errors.push(message.text()));

  await openModel(
    page,
    `include "increasing.mzn"; var 4..5: a; var 4..5: b; var 4..6: c; var bool: B;
     constraint B <-> increasing([a, b, c]);`,
  );
  await stepUntil(page, /fixpoint/i);
  await expect(picture(page).locator('.links line')).toHaveCount(3);
  await expect(picture(page).locator('.watch')).toHaveCount(5);
  await move(page, 'Fix to', 'a', 5);
  await move(page, 'Fix to', 'c', 4);
  await expect(bValue(page)).toContainText('false');
  await expect(picture(page)).toHaveAttribute('aria-label', /best case is out of order/);
  await expect(picture(page).locator('.links [data-tone="false"]')).toHaveCount(2);

  await start(
    page,
    `include "global_cardinality.mzn"; var 1..3: a; var 1..3: b; var 1..3: c; var bool: B;
     constraint B <-> global_cardinality([a, b, c], [1, 2], [2, 1]);`,
    /certain and possible/,
  );
  await expect(picture(page).locator('.blocks .possible')).toHaveCount(6);
  await expect(picture(page).locator('.blocks [data-tone="watched"]')).toHaveCount(3);
  await move(page, 'Fix to', 'a', 3);
  await expect(picture(page)).toHaveAttribute('aria-label', /too few variables/);

  await start(
    page,
    `include "permutation.mzn"; var 1..2: a; var 1..2: b; var 1..2: c; var bool: B;
     constraint B <-> permutation([a, b], [c, 2]);`,
    /Two lists/,
  );
  await expect(picture(page).locator('.picks [data-tone="watched"]')).toHaveCount(4);
  await move(page, 'Fix to', 'a', 1);
  await move(page, 'Fix to', 'b', 1);
  await expect(picture(page).locator('.names [data-tone="false"]')).toHaveText(['a', 'b', 'c']);

  await start(
    page,
    `include "atleast_nvalue.mzn"; var 1..2: a; var 1..3: b; var 2..3: c; var bool: B;
     constraint B <-> atleast_nvalue(2, [a, b, c]);`,
    /distinct values/,
  );
  await expect(picture(page).locator('.figures')).toContainText('1 to 3 distinct');
  await move(page, 'Remove', 'c', 2);
  await expect(bValue(page)).toContainText('true');
  await expect(picture(page).locator('.names [data-tone="true"]')).toHaveText(['a', 'c']);
  expect(errors).toEqual([]);
});
