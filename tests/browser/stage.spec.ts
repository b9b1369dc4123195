import { expect, test } from '@playwright/test';
import { setText, withoutMonaco } from './support/editor.ts';
import {
  bValue,
  button,
  cell,
  currentStep,
  expectDomain,
  move,
  openModel,
  openTab,
  row,
  scrubTo,
  settled,
  stage,
  step,
  stepNumber,
  stepUntil,
} from './support/stage.ts';

const ALL_DIFFERENT = `include "all_different.mzn";
var 1..2: a; var 2..3: b; var 3..4: c; var bool: B;
constraint B <-> all_different([a, b, c]);
solve satisfy;
output ["sum \\(a + b + c) \\(B)"];`;

const watched = (page, owner) =>
  page
    .locator(`.domain-grid .watch-ring[data-owner="${owner}"]`)
    .evaluateAll((rings) => rings.map((ring) => ring.dataset.literal).sort());

test.use({ reducedMotion: 'no-preference' });

test('a typed model is stepped to its verdict and back, and stays on screen when broken', async ({
  page,
}) => {
  await openModel(page);
  for (const name of ['Play', 'Step forward', 'Step back'])
    await expect(page.getByRole('button', { name })).toHaveCount(1);

  await setText(
    page,
    `include "all_different.mzn"; var 1..4: p; var 1..4: q; var bool: B; constraint B <-> all_different([p, q]); constraint p + 3 <= q;`,
  );
  await expectDomain(page, 'q', '1..4');
  await expect(bValue(page)).toHaveText('B = ?');

  const sentences = await stepUntil(page, /entailed/);
  expect(sentences.at(-1)).toMatch(/^all_different\(\[p, q\]\) is entailed/);
  await expectDomain(page, 'p', '1');
  await expect(cell(page, 'q', 4)).toHaveAttribute('data-state', 'fixed');
  await expect(page.getByRole('group', { name: 'entailment check', exact: true })).toContainText(
    'yes',
  );
  await expect(bValue(page)).toHaveText('B = ?');
  expect(await step(page)).toMatch(/^B becomes true/);
  await expect(bValue(page)).toHaveText('B = true');

  for (const sentence of sentences.toReversed()) expect(await step(page, 'back')).toBe(sentence);
  await step(page, 'back');
  await expectDomain(page, 'p', '1..4');
  await expect(bValue(page)).toHaveText('B = ?');

  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(() => stepNumber(page)).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(button(page, 'Play')).toHaveAttribute('aria-pressed', 'false');

  await setText(page, 'var 1..4: p; constraint p <');
  await expect(stage(page)).toContainText('Stale');
  await expect(row(page, 'q')).toBeVisible();
});

test('moves by mouse and by keyboard fire watches, decide B and are undone', async ({ page }) => {
  await withoutMonaco({ page });
  await openModel(page, ALL_DIFFERENT);
  expect(await stepNumber(page)).toBe(0);
  await stepUntil(page, /fixpoint/);
  await expect.poll(() => watched(page, 'entailment')).toEqual(['a = 2', 'b = 2']);
  await expect(page.getByRole('region', { name: 'Picture' }).getByRole('img')).toBeVisible();

  await move(page, 'Remove', 'a', 2);
  await expect.poll(() => watched(page, 'entailment')).toEqual(['b = 3', 'c = 3']);
  await expect(
    page.getByRole('option', { name: /a lost 2, so a watch fires.*the entailment check/ }),
  ).toBeVisible();

  await page.keyboard.press('d');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'Delete'])
    await page.keyboard.press(key);
  await expectDomain(page, 'c', '4');
  await expect(bValue(page)).toHaveText('B = true');
  await settled(page);

  await page.keyboard.press('u');
  await expectDomain(page, 'c', '{3, 4}');
  await button(page, 'Set B false').click();
  await expectDomain(page, 'c', '3');
  await expectDomain(page, 'b', '3');
  await expect(page.getByRole('group', { name: 'When B is false' })).toContainText('posted');
  await settled(page);

  await cell(page, 'b', 2).click();
  await expect(page.getByRole('tab', { name: 'Why' })).toHaveAttribute('aria-selected', 'true');

  await button(page, 'Run to a solution').click();
  await expect(currentStep(page)).toContainText('Solution 1');
  await openTab(page, 'Solutions');
  await expect(page.getByRole('group', { name: 'Solutions' })).toContainText('sum 7 false');
});

test('a large model without a global has bars, a filter and a board, and its search can be stopped', async ({
  page,
}) => {
  await withoutMonaco({ page });
  await openModel(
    page,
    `var 1..1000000: wide; enum Colour = {Red, Green}; var Colour: paint;
    array[1..20, 1..15] of var 1..9: m;
    constraint forall(i in 1..19)(m[i, 1] != m[i + 1, 1]); solve satisfy;`,
  );
  expect(await page.locator('.domain-row').count()).toBeLessThan(30);
  await expect(page.getByRole('img', { name: 'm: 0 of 300 fixed' })).toBeVisible();

  await row(page, 'wide').getByRole('gridcell').click();
  await page.getByRole('spinbutton', { name: 'Value' }).fill('500');
  await button(page, 'Remove 500').click();
  await expectDomain(page, 'wide', '{1..499, 501..1000000}');
  await settled(page);
  await move(page, 'Remove', 'paint', 'Red');
  await expectDomain(page, 'paint', 'Green');

  await page.getByRole('searchbox', { name: 'Filter variables' }).fill('m[20,1');
  await expect(page.locator('.domain-row')).toHaveCount(7);

  await settled(page);
  const before = await stepNumber(page);
  await button(page, 'Run to the end').click();
  await button(page, 'Stop').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  // Stop answers first, and the step at which it stopped is drawn after that.
  await expect.poll(() => stepNumber(page)).toBeGreaterThan(before);
  await step(page, 'back');
});

test('fifty variables fit their picture, and the lists follow the step', async ({ page }) => {
  await withoutMonaco({ page });
  await openModel(
    page,
    `include "all_different.mzn"; array[1..50] of var 1..50: x; var bool: B;
    constraint B <-> all_different(x); constraint x[40] > 10;`,
  );
  const pieces = async (selector) =>
    (await page.locator(`.drawing ${selector}`).getAttribute('d')).split('M').length - 1;
  await stepUntil(page, /x\[40\] loses/);
  await expect(row(page, 'x[40]')).toBeInViewport();
  await stepUntil(page, /fixpoint/);
  expect(await pieces('.matrix-cell')).toBe(50);
  expect(await pieces('.matrix-pick.solid')).toBe(50);
  await expect(page.locator('.drawing')).toBeInViewport({ ratio: 1 });

  // The step after this one has been fetched by now, and must not outlive the move.
  await row(page, 'x[40]')
    .getByRole('gridcell')
    .click({ modifiers: ['Shift'] });
  await expect(row(page, 'x[40]')).toHaveAttribute('data-domain', /^\{11\.\.\d+, \d+\.\.50\}$/);
  await settled(page);
  expect(await pieces('.matrix-cell')).toBe(51);

  const current = page.locator('.step-row[aria-selected="true"]');
  for (const target of [1900, 3500, 30]) {
    await scrubTo(page, target);
    const sentence = await step(page);
    await expect(current).toHaveAttribute('title', sentence);
    await expect(current).toBeInViewport({ ratio: 0.9 });
    const listed = await page
      .locator('.step-row')
      .evaluateAll((rows) => rows.map((row) => Number(row.ariaPosInSet)));
    expect(listed).toEqual(listed.toSorted((a, b) => a - b));
  }

  // The current row is the lowest in sight when the list loses half its room.
  for (let i = 0; i < 7; i++) await step(page);
  await button(page, 'Queue and counters').click();
  await expect(page.getByRole('table', { name: 'Counters' })).toBeVisible();
  await expect(current).toBeInViewport({ ratio: 0.9 });
});

test('the picture has an edge for each value left, at every step', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await withoutMonaco({ page });
  await openModel(page);
  const left = page.locator('[data-variable^="x["] .domain-cell:not([data-state="removed"])');
  // This goes past a verdict, after which domains change and the constraint's state does not.
  for (let i = 0; i < 30; i++) {
    await step(page);
    await expect(page.locator('.drawing .edges .edge')).toHaveCount(await left.count());
  }
});
