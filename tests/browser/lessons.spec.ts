import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { expect, type Page, test } from '@playwright/test';
import { withoutMonaco } from './support/editor.ts';
import { SOLUTIONS } from './support/lesson-solutions.ts';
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

test.beforeEach(withoutMonaco);

test('a lesson follows the steps, and the engine judges its tasks', async ({ page }) => {
  await openModel(page);
  await page.getByRole('button', { name: /Start lesson 1/ }).click();
  await expect(lesson(page)).toContainText('1 of 5');
  await expectDomain(page, 'x', '1..4');
  // The run has been worked out to its end, and the timeline gives none of it away.
  await expect(page.locator('.scrubber-position')).toHaveText(/^0 of [1-9]\d*$/);
  await expect(page.locator('.marker')).toHaveCount(0);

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
  await expect(page.locator('.marker[data-kind=move]')).toHaveCount(1);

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

/**
 * Runs in the page, so that a hundred pages cost no round trips. It does each page's task, and
 * returns the parts of the stage that scroll before or after that.
 */
async function walkLesson({ title, pages, solutions }) {
  const find = (selector: string) => document.querySelector<HTMLElement>(selector);
  const frame = () => new Promise(requestAnimationFrame);
  const until = async (condition) => {
    for (const deadline = Date.now() + 60_000; !condition(); await frame())
      if (Date.now() > deadline) throw new Error(`${find('.lesson').textContent}: ${condition}`);
    return condition();
  };
  const clipped = [];
  const inspect = async (place: string) => {
    await until(() => find('.stage[aria-busy=false] .domain-row'));
    await until(() => !find('.figure-content:not(:has(svg))'));
    // The views follow a change of their room by a frame.
    for (let i = 0; i < 2; i++) await frame();
    for (const part of document.querySelectorAll('.scene, .scene-card, .figure, .domain-grid')) {
      const by = Math.max(
        part.scrollHeight - part.clientHeight,
        part.scrollWidth - part.clientWidth,
      );
      if (by > 1) clipped.push(`${title}, ${place}: ${part.className} by ${by}`);
    }
  };
  const pressed = (selector: string, text: string) =>
    [...document.querySelectorAll<HTMLElement>(selector)].find(
      ({ textContent }) => textContent === text,
    );
  const play = async (move: string) => {
    const [name, relation, value] = move.split(' ');
    const row = `.domain-row[data-variable="${name}"]`;
    const before = find('.move-list').textContent;
    find(`${row} [role=rowheader]`).click();
    const field = await until(() => find('.move-value :is(input, select)'));
    const typed = pressed('.move-value option', value)?.getAttribute('value') ?? value;
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, typed);
    field.dispatchEvent(new Event('change', { bubbles: true }));
    const choice = `${relation === '=' ? 'Fix to' : 'Remove'} ${value}`;
    (await until(() => pressed('.move-choices button:enabled', choice))).click();
    await until(() => find('.move-list').textContent !== before && find('.stage[aria-busy=false]'));
  };

  for (const [i, { at, act, predict }] of pages.entries()) {
    await until(() => find('.lesson header')?.textContent.includes(`${title}${i + 1} of`));
    await until(() => !at === Boolean(find('.stage[aria-busy=false][data-step="0"]')));
    await until(() => !(act ?? predict) === !find('.lesson-task > *'));
    await inspect(`page ${i + 1}`);
    if (predict) {
      find('.lesson-options button').click();
      (await until(() => pressed('.lesson button:enabled', 'Check'))).click();
    }
    if (act) for (const move of solutions.shift().split(', ')) await play(move);
    if (act ?? predict) {
      await until(() => find(act ? '.lesson-task [data-tone=true]' : '.lesson-task .badge'));
      await inspect(`page ${i + 1} answered`);
    }
    find('.lesson header > :last-child').click();
  }
  return clipped;
}

test('no page of a lesson clips the stage, before or after its task', async ({ page }) => {
  test.slow();
  await openModel(page);
  await choose(page, /Domains and propagation/);
  const clipped = [];
  for (const id of yamlOf('course').flatMap(({ lessons }) => lessons)) {
    const lesson = { ...yamlOf(`data/${id}`), solutions: SOLUTIONS[id] ?? [] };
    const tasks = lesson.pages.filter(({ act }) => act);
    expect(lesson.solutions, `${id} in lesson-solutions.ts`).toHaveLength(tasks.length);
    clipped.push(...(await page.evaluate(walkLesson, lesson)));
  }
  expect(clipped).toEqual([]);
});

test('on a phone, a note on the picture has the picture in sight', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await openModel(page);
  await choose(page, /all_different and its negation/);
  await expect(button(page, 'Check')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Picture' }).getByRole('img')).toBeInViewport({
    ratio: 0.99,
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
