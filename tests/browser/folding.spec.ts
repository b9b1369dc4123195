import { expect, test } from '@playwright/test';
import { withoutMonaco } from './support/editor.ts';
import {
  bValue,
  button,
  cell,
  currentStep,
  expectAccessible,
  move,
  openModel,
  openTab,
  settled,
  stage,
} from './support/stage.ts';

const CALL = 'sliding_sum(3, 4, 2, x)';

test.beforeEach(withoutMonaco);

test('a decomposed global reads as one constraint until it is unfolded', async ({ page }) => {
  await openModel(
    page,
    `include "sliding_sum.mzn"; array[1..3] of var 1..3: x; var bool: b;
     constraint b <-> ${CALL};`,
  );
  const card = page.getByRole('article', { name: CALL });
  await expect(card).toContainText(`b ↔ ${CALL}`);
  await expect(card).toContainText(/decomposed into \d+ constraints/);
  await expect(stage(page)).not.toContainText('Entailed?');
  await expect(button(page, 'Next verdict')).toHaveCount(0);
  await expect(page.locator('.domain-row')).toHaveCount(4);

  await button(page, 'Set b true').click();
  await expect(bValue(page)).toContainText('true');
  await settled(page);
  await move(page, 'Fix to', 'x[1]', 3);
  const steps = page.getByRole('listbox', { name: 'Steps' });
  await expect(steps).toContainText(`by ${CALL}`);
  await expect(steps).not.toContainText('x[1] + x[2]');
  await button(page, 'Step back').click();
  await expect(currentStep(page)).toHaveText(/^x\[\d\] loses .*, by sliding_sum/);

  await cell(page, 'x[2]', 3).click();
  const why = page.locator('.why-card');
  await expect(why).toContainText(CALL);
  await expect(why).toContainText('b = true');
  await expectAccessible(page, '.stage');

  await button(page, 'Unfold').press('Enter');
  await expect(button(page, 'Fold')).toBeFocused();
  await expect(why).not.toContainText(CALL);
  await expect.poll(() => page.locator('.domain-row').count()).toBeGreaterThan(4);
  await openTab(page, 'Steps');
  await expect(steps).toContainText('x[1] + x[2]');
});
