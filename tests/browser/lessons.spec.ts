import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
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

const yamlOf = (name: string) =>
  parse(readFileSync(new URL(`../../app/lessons/${name}.yaml`, import.meta.url), 'utf8'));

/** Runs in the page. Null until that lesson page is drawn; then the parts of the stage that scroll. */
function clippedParts({ heading, isAtStart, hasTask }) {
  const has = (selector: string) => document.querySelector(selector) !== null;
  const header = document.querySelector('.lesson header')?.textContent ?? '';
  if (!header.includes(heading) || !has('.stage[aria-busy=false] .domain-row')) return null;
  if (
    isAtStart !== has('.stage[data-step="0"]') ||
    has('.figure-content:not(:has(svg, [class*=board]))')
  )
    return null;
  if (hasTask !== has('.lesson-task > *')) return null;
  return [...document.querySelectorAll('.scene, .scene-card, .figure, .domain-grid')]
    .filter(
      (part) =>
        part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1,
    )
    .map((part) => `${heading}: ${part.className} by ${part.scrollHeight - part.clientHeight}`);
}

test('no page of a lesson clips its domains or its picture', async ({ page }) => {
  test.slow();
  await openModel(page);
  await choose(page, /Domains and propagation/);
  const ids = yamlOf('course').flatMap(({ lessons }) => lessons);
  const clipped = [];
  for (const { title, pages } of ids.map((id) => yamlOf(`data/${id}`))) {
    for (const [i, { at, act, predict }] of pages.entries()) {
      const heading = `${title}${i + 1} of`;
      const wanted = { heading, isAtStart: !at, hasTask: Boolean(act ?? predict) };
      await page.waitForFunction(clippedParts, wanted, { timeout: 60_000 });
      // The views follow a change of their room by a frame.
      await page.evaluate(() => new Promise(requestAnimationFrame));
      clipped.push(...(await (await page.waitForFunction(clippedParts, wanted)).jsonValue()));
      await page.evaluate(() =>
        document.querySelector<HTMLElement>('.lesson header > :last-child')?.click(),
      );
    }
  }
  expect(clipped).toEqual([]);
});

test('on a phone, a note on the picture has the picture in sight', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await openModel(page);
  await choose(page, /all_different and its negation/);
  await expect(page.getByRole('region', { name: 'Picture' }).getByRole('img')).toBeInViewport({
    ratio: 0.95,
  });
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
