import { expect, type Page, test } from '@playwright/test';
import { editorLines, editorText } from './support/editor.ts';
import {
  button,
  cell,
  expectAccessible,
  move,
  openModel,
  row,
  stage,
  stageReady,
  stepUntil,
} from './support/stage.ts';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const members = (page: Page) =>
  region(page, 'Conflict').locator('.explain-card > ul > li > .explain-quoted');
const atRest = (page: Page) =>
  expect(region(page, 'Explanation')).toHaveAttribute('data-state', 'resting');

const CROWDED = `include "all_different.mzn";
array[1..3] of var 1..3: x; var 1..9: spare;
constraint all_different(x) /\\ spare > 4;
constraint forall(i in 1..3)(x[i] <= 2);
constraint x[1] < x[2];
`;

test('Explain marks a conflict, steps through it, and travels in a link', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openModel(page, CROWDED);
  await button(page, 'Run to the end').click();
  await button(page, 'Explain').click();
  await atRest(page);
  const first = await members(page).allTextContents();
  expect(first[0]).toBe('all_different(x) line 3');
  await expect(region(page, 'Conflict')).toContainText('array[1..3] of var 1..3: x');
  await expect(page.locator('.editor-conflict-constraint').first()).toBeVisible();
  await expect(region(page, 'Fixes').locator('pre').first()).toContainText(/x = \[\d, \d, \d\]/);
  await expectAccessible(page, '.side-pane');

  await button(page, 'Another conflict').click();
  await expect(region(page, 'Conflict')).toContainText('2 of 2');
  await atRest(page);
  const second = await members(page).allTextContents();
  expect(second).not.toEqual(first);

  await button(page, 'Step through it').click();
  await expect(row(page, 'spare')).toHaveCount(0);
  await stageReady(page);
  await stepUntil(page, /fail/i, 15);
  await button(page, 'Back').click();
  await expect(members(page)).toHaveText(second);
  expect(await editorText(page)).toBe(CROWDED);

  await button(page, 'Share').click();
  await expect(page.getByText('Link copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto('about:blank');
  await page.goto(link);
  await atRest(page);
  await expect(members(page)).toHaveText(second);

  await editorLines(page).click();
  await page.keyboard.insertText(' ');
  await expect(button(page, 'Step through it')).toBeDisabled();
  await expect(page.locator('.editor-conflict-constraint')).toHaveCount(0);
});

test('Why not counts the moves, and answers for an optimum', async ({ page }) => {
  await openModel(page, 'var 1..4: a; var 1..4: b;\nconstraint a + b >= 5;\nsolve minimize a;');
  await move(page, 'Remove', 'b', 4);
  await cell(page, 'a', 3).click();
  await button(page, 'Why not 3?').click();
  await expect(region(page, 'Explanation')).toContainText(/Nothing rules it out\s*a = 3;/);

  await page.getByRole('textbox', { name: 'A condition' }).fill('a = 1 /\\ b > 0');
  await page.keyboard.press('Enter');
  await expect(members(page)).toHaveText(['a + b >= 5 line 2', 'b != 4 your move']);

  await button(page, 'Run to the end').click();
  await button(stage(page), 'Why nothing better?').click();
  await expect(region(page, 'Explanation')).toContainText('Why nothing better than 2?');
  await expect(members(page)).toHaveText(['a + b >= 5 line 2', 'b != 4 your move']);
});

test('Stop leaves a conflict that is perhaps not minimal', async ({ page }) => {
  // The two fail together at once. To refute the second alone would take an age.
  await openModel(
    page,
    `array[1..21] of var 1..20: x;
    constraint x[1] = x[2];
    constraint not exists(i, j in 1..21 where i < j)(x[i] = x[j]);`,
  );
  await button(page, 'Solve').click();
  await button(region(page, 'Details'), 'Explain').click();
  const progress = page.getByRole('status', { name: 'Progress of the explanation' });
  await expect(progress).toContainText('2 of 2 constraints left');
  await button(region(page, 'Explanation'), 'Stop').click();
  await expect(progress).toHaveText('Stopped.');
  await expect(region(page, 'Conflict')).toContainText('Perhaps not minimal');
  await expect(members(page)).toHaveCount(2);
});
