import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { withoutMonaco } from './support/editor.ts';
import {
  button,
  chooseSetting,
  currentStep,
  expectAccessible,
  openModel,
  openTab,
  settingsButton,
  stageReady,
  stepUntil,
} from './support/stage.ts';

const MODEL = readFileSync(new URL('../../app/examples/learning.mzn', import.meta.url), 'utf8');

test.beforeEach(withoutMonaco);

test('a conflict is resolved into a nogood, which prunes later and leads back to it', async ({
  page,
}) => {
  await openModel(page, MODEL);
  await chooseSetting(page, 'Learn', 'on');
  await stageReady(page);
  await openTab(page, 'Nogoods');
  await button(page, 'Next conflict').click();

  const conflict = page.getByRole('region', { name: 'Conflict' });
  const account = conflict.getByRole('status', { name: 'Analysis' });
  await expect(account).toContainText('y ≥ 7 and z ≥ 7 cannot both hold, by y + z <= 13');
  await button(page, 'Resolve').click();
  await expect(account).toContainText('z ≥ 7 gives way to its reason in x + b <= z');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await expect(account).toContainText('Never again x ≥ 4 with b = 3 and a = 3');
  await expect(
    conflict.getByRole('button', { name: /^x ≥ 4: the implication point/ }),
  ).toBeVisible();
  await expectAccessible(page, '.panes');

  await button(page, 'Run to a solution').click();
  await expect(currentStep(page)).toContainText('Solution 1');
  await stepUntil(page, /b loses 3, by nogood 1/);
  await expect(page.getByRole('list', { name: 'Nogoods' })).toContainText(
    /x ≥ 4 \(true\).*b = 3 \(false, watched\).*a = 3 \(true, watched\).*2 prunings/,
  );
  await page.reload();
  await expect(currentStep(page)).toContainText('b loses 3, by nogood 1');
  await openTab(page, 'Why');
  await button(page, 'Explain the current step').click();
  await button(page, 'conflict 1').first().click();
  await expect(conflict).toContainText('Conflict 1');
});

test('Solve learns, and its solution opens in a stepper that does too', async ({ page }) => {
  await openModel(page, MODEL);
  await button(page, 'Solve').click();
  await expect(page.getByRole('status', { name: 'Solve status' })).toHaveText('Optimal: 3');
  await expect(page.locator('.solve-counts')).toContainText(/Nogoods1Backjumps1/);
  await page.getByRole('button', { name: /Open/ }).first().click();
  await expect(currentStep(page)).toContainText('its objective is 3');
  await expect(settingsButton(page)).toContainText('learning');
  await expect(page.getByRole('status', { name: 'Solve status' })).toHaveText('Optimal: 3');
});
