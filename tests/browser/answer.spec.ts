import { expect, test } from '@playwright/test';
import { withoutMonaco } from './support/editor.ts';
import {
  button,
  cell,
  currentStep,
  expectAccessible,
  expectDomain,
  move,
  openModel,
  row,
  settled,
} from './support/stage.ts';

const MODEL = `include "all_different.mzn";
array[1..3] of var 1..4: x; var 1..4: y; var int: k = 2; var bool: B;
constraint y = x[1];
constraint B <-> all_different(x);
solve :: int_search(x, input_order, indomain_min) maximize sum(x) + 5 * B;`;

const outcome = (page) => page.getByRole('group', { name: 'Outcome' });

test.beforeEach(withoutMonaco);

test('merged and fixed variables are listed, and a run ends on its answer', async ({ page }) => {
  await openModel(page, MODEL);
  await expectDomain(page, 'k', '2');
  await expect(row(page, 'y').or(row(page, 'x[1]')).getByText(/^ = /)).toHaveCount(1);
  await move(page, 'Remove', 'y', 2);
  await expectDomain(page, 'x[1]', '{1, 3, 4}');

  await page.keyboard.press('End');
  await expect(outcome(page)).toContainText(/Answer.*Optimal: .* = 14 after your moves/);
  await expect(currentStep(page)).toContainText('optimal, and its objective is 14');
  const answer = { y: '3', 'x[1]': '3', 'x[2]': '2', 'x[3]': '4', B: 'true' };
  for (const [name, value] of Object.entries(answer)) await expectDomain(page, name, value);
  await expectAccessible(page, '#stage');

  await cell(page, 'x[2]', 4).click();
  await expect(page.getByText('Why can x[2] not be 4?')).toBeVisible();
  await expect(page.getByText('At this step it still can.')).toHaveCount(0);

  await cell(page, 'y', 3).click();
  await button(page, 'Remove 3').click();
  await settled(page);
  await expect(outcome(page)).toHaveCount(0);
  await expectDomain(page, 'x[1]', '{1, 4}');
});

test('a run without a solution says so', async ({ page }) => {
  await openModel(
    page,
    'array[1..3] of var 1..2: x; constraint x[1] != x[2] /\\ x[2] != x[3] /\\ x[1] != x[3];',
  );
  await page.keyboard.press('End');
  await expect(outcome(page)).toContainText('There is no solution');
});
