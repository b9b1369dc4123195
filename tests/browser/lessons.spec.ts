import { expect, type Page, test } from '@playwright/test';
import {
  button,
  bValue,
  currentStep,
  expectAccessible,
  expectDomain,
  move,
  openModel,
  settled,
  stage,
  step,
} from './support/stage.ts';

const lesson = (page: Page) => page.getByRole('region', { name: 'Lesson', exact: true });

async function choose(page: Page, name: RegExp) {
  await button(page, 'Lessons').click();
  await page.getByRole('menuitem', { name }).click();
}

test('a lesson follows the steps, and the engine judges its tasks', async ({ page }) => {
  await openModel(page);
  await page.getByRole('button', { name: /Start lesson 1/ }).click();
  await expect(lesson(page)).toContainText('1 of 5');
  await expectDomain(page, 'x', '1..4');

  await step(page);
  await expect(lesson(page)).toContainText('2 of 5');
  await button(page, 'Next').click();
  await settled(page);
  await button(page, 'Next').click();

  await lesson(page).getByRole('button', { name: '2', exact: true }).click();
  await expectAccessible(page, '.lesson');
  await button(page, 'Check').click();
  await expect(lesson(page)).toContainText('Not quite The engine says: 1 and 2.');
  await expectDomain(page, 'z', '4');

  await button(page, 'Next').click();
  await expectDomain(page, 'z', '{3, 4}');
  await move(page, 'Remove', 'x', 2);
  await expect(lesson(page)).toContainText('Not quite y and z are not fixed.');
  await button(page, 'Try again').click();
  await expectDomain(page, 'x', '{1, 2}');
  await move(page, 'Remove', 'x', 1);
  await expect(lesson(page)).toContainText('Right');

  await page.reload();
  await button(page, 'Lessons').click();
  const first = page.getByRole('menuitem', { name: /Domains and propagation/ });
  await expect(first).toHaveAccessibleName(/finished/);
  await expectAccessible(page, '.course');
  await page.getByRole('menuitem', { name: 'Forget my progress' }).click();
  await expect(first).toBeHidden();
  await button(page, 'Lessons').click();
  await expect(first).toHaveAccessibleName('1 Domains and propagation');
});

test('a task waits for the run of its own page', async ({ page }) => {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await openModel(page);
  await choose(page, /Bounds or whole domains/);
  await expect(button(page, 'Check')).toBeVisible();
  await page.route('**/example-*', (route) => released.then(() => route.continue()));
  await button(page, 'Next').click();
  await expect(lesson(page)).toContainText('2 of 4');
  await expect(stage(page)).toHaveAttribute('aria-busy', 'true');
  await expect(button(page, 'Check')).toBeHidden();
  release();
  for (const name of ['2', '4', 'Check']) await button(page, name).click();
  await expect(lesson(page)).toContainText('Right The engine says: 2 and 4.');
  await expect(stage(page)).not.toContainText(/\bB\b/);
});

test('a check that sleeps through a move is shown asleep', async ({ page }) => {
  await openModel(page);
  await choose(page, /Watched literals/);
  await settled(page);
  await move(page, 'Remove', 'x[4]', 6);
  await expect(currentStep(page)).toContainText('2 checks slept through your move');
  await expect(stage(page).getByText('asleep', { exact: true })).toHaveCount(2);
});

test('a lesson changes the strategy and goes to its verdict', async ({ page }) => {
  await openModel(page);
  await choose(page, /come late/);
  await button(page, 'open').click();
  await button(page, 'Check').click();
  await expect(lesson(page)).toContainText('Right The engine says: open.');
  await button(page, 'Next').click();
  await expect(currentStep(page)).toContainText('is disentailed');
  await step(page);
  await expect(bValue(page)).toContainText('false');
});

test('Table 1 is measured beside the paper’s figures, and can be cancelled', async ({ page }) => {
  await openModel(page);
  await choose(page, /Table 1/);
  const dialog = page.getByRole('dialog', { name: 'Table 1, live' });
  const chart = dialog.getByRole('img', { name: /contrived/ });
  await expect(dialog).toContainText('stand-ins');
  await expect(chart).toHaveAccessibleName(/\(full\): paper \+46%\./);

  await button(page, 'Run the experiment').click();
  await expect(chart).toHaveAccessibleName(/literals: paper \+13%, ours [+−]\d+% with 2 checks/, {
    timeout: 90_000,
  });
  await button(page, 'Cancel').click();
  await expect(dialog).toContainText('Cancelled.');
  await expectAccessible(page, '[role=dialog]');
});
