import { expect, type Page, test } from '@playwright/test';
import { editorLines } from './support/editor.ts';
import {
  button,
  currentStep,
  expectAccessible,
  expectDomain,
  openModel,
  row,
  settingsButton,
  stageReady,
} from './support/stage.ts';

const status = (page: Page) => page.getByRole('status', { name: 'Solve status' });

const RULER = `include "all_different.mzn"; int: m = 8; array[1..m] of var 0..m * m: mark;
constraint mark[1] = 0 /\\ forall(i in 1..m - 1)(mark[i] < mark[i + 1]);
constraint all_different([mark[j] - mark[i] | i, j in 1..m where i < j]);
solve :: int_search(mark, input_order, indomain_min) minimize mark[m];
output ["a ruler of \\(mark[m])"];`;

test('Solve proves an optimum, whose solutions and plot open in the stepper', async ({ page }) => {
  await openModel(page, RULER);
  await button(page, 'Solve').click();
  await expect(status(page)).toHaveText('Optimal: 34');
  const best = page.getByRole('listitem').filter({ hasText: 'a ruler of 34' });
  await best.getByRole('button').click();
  await expect(currentStep(page)).toContainText('its objective is 34');
  await expectDomain(page, 'mark[8]', '34');
  await expect(settingsButton(page)).toContainText('fast engine');
  await expectAccessible(page, '.side-pane');

  const plot = page.getByRole('slider', { name: 'Objective over time' });
  for (const key of ['Home', 'ArrowUp', 'ArrowUp', 'Enter']) await plot.press(key);
  await expect(currentStep(page)).toContainText(/Solution [23] is found/);

  await editorLines(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText(' constraint mark[m] < 34;');
  await expect(status(page)).toHaveText('Optimal: 34 (outdated)');
  await expect(best.getByRole('button')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(status(page)).toHaveText('Unsatisfiable');

  await page.setViewportSize({ width: 1100, height: 768 });
  await expect(button(page, 'Share')).toBeInViewport({ ratio: 1 });
});

test('Solve runs a workbench constraint, and Stop ends its endless loop', async ({ page }) => {
  // The loop lies beyond what the stepper works out ahead.
  const model = `include "workbench.mzn"; var 1..9000: x; constraint even(x);
    solve :: int_search([x], input_order, indomain_min) satisfy;`;
  const code = `defineConstraint({ name: 'even', parameters: { x: 'var' },
    holds({ x }) { while (x === 8001); return x % 2 === 0; } });`;
  await openModel(page);
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'File').click();
  await page.getByRole('menuitem', { name: /^Open/ }).first().click();
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await (await chooser).setFiles([file('model.mzn', model), file('even.ts', code)]);
  await button(page, 'Read the code').click();
  await button(page, 'Run the code').click();
  await expect(row(page, 'x')).toBeVisible();
  await stageReady(page);

  await button(page, 'Solve').click();
  await expect(status(page)).toHaveText('Satisfied');
  await expect(page.getByRole('group', { name: 'Solutions found' })).toContainText('x = 2;');
  await button(page, 'Find all').click();
  await page.waitForTimeout(1000);
  await button(page, 'Stop').click();
  await expect(status(page)).toHaveText(/^Stopped, [\d,]+ solutions? so far$/);
  await button(page, 'Open where it stopped').click();
  await expect(currentStep(page)).toContainText(/x (=|≠)/);
});

test("the checker of a Playground link reports on Solve's solution", async ({ page }) => {
  const files = [
    { name: 'a.mzc.mzn', contents: 'int: x; output [if x = 2 then "CORRECT" else "WRONG" endif];' },
    { name: 'a.mzn', contents: 'var 2..3: x; solve minimize x;' },
  ];
  await page.goto(`./#project=${encodeURIComponent(JSON.stringify({ files }))}`);
  await stageReady(page);
  await button(page, 'Solve').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'x = 2;' })).toContainText('% CORRECT');
});
