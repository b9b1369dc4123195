import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { withoutMonaco } from './support/editor.ts';
import {
  button,
  cell,
  expectAccessible,
  openModel,
  openTab,
  settingsButton,
  stage,
  stageReady,
  step,
  stepUntil,
} from './support/stage.ts';

const overflows = (page) =>
  page.evaluate(() => {
    const controls = [...document.querySelectorAll('.toolbar button, .transport button')];
    const outside = controls
      .map((control) => control.getBoundingClientRect())
      .some(({ left, right, bottom }) => left < 0 || right > innerWidth || bottom > innerHeight);
    return outside || document.documentElement.scrollHeight > innerHeight;
  });

const smallPrint = (page) =>
  stage(page).evaluate((root) =>
    [...root.querySelectorAll('*')].flatMap((part) => {
      const hasText = [...part.childNodes].some((node) => node instanceof Text && node.data.trim());
      const scale =
        part instanceof SVGGraphicsElement ? part.getScreenCTM().a : part.currentCSSZoom;
      const size = scale * parseFloat(getComputedStyle(part).fontSize);
      return hasText && part.checkVisibility() && size < 18 ? [`${part.textContent}: ${size}`] : [];
    }),
  );

/** How much of the stage lies within the card, the rows of the domains and what the picture draws. */
const filledShare = (page) =>
  stage(page).evaluate((root) => {
    const area = (parts) => {
      const boxes = [...parts].map((part) => part.getBoundingClientRect());
      const extent = (from, to) =>
        Math.max(...boxes.map((box) => box[to])) - Math.min(...boxes.map((box) => box[from]));
      return extent('left', 'right') * extent('top', 'bottom');
    };
    const filled = ['.card', '.domain-name, .domain-cell', '.drawing > g > *'].map((parts) =>
      area(root.querySelectorAll(parts)),
    );
    return filled.reduce((sum, part) => sum + part) / area([root]);
  });

async function save(page, format) {
  await button(page, 'View').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: `Save the stage as ${format}` }).click();
  return readFile(await (await download).path());
}

test('the stage is exported as plain SVG and as PNG, and can be presented', async ({ page }) => {
  await withoutMonaco({ page });
  await openModel(page);
  await stepUntil(page, /fixpoint/);
  await expect(page.getByRole('region', { name: 'Picture' }).getByRole('img')).toBeVisible();
  const svg = (await save(page, 'SVG')).toString();
  expect(svg).toMatch(/<text[^>]*>Disentailed\?<\/text>/);
  expect(svg).not.toMatch(/foreignObject|Set B true/);
  const png = await save(page, 'PNG');
  const { width } = await stage(page).boundingBox();
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(3 * width);

  const sentenceHeight = async () =>
    (await page.locator('.current-step strong').boundingBox()).height;
  const usual = await sentenceHeight();
  await page.keyboard.press('p');
  await expect(page.getByRole('region', { name: 'Editor' })).toHaveCount(0);
  expect(await sentenceHeight()).toBeGreaterThan(usual);
  expect(await overflows(page)).toBe(false);
  await page.setViewportSize({ width: 1024, height: 768 });
  await expect.poll(() => smallPrint(page)).toEqual([]);
  await expect.poll(() => filledShare(page)).toBeGreaterThan(0.7);
  expect(await overflows(page)).toBe(false);
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Editor' })).toBeVisible();
});

test('a pane is dragged wider and shut, and opens when it has something to show', async ({
  page,
}) => {
  await withoutMonaco({ page });
  await openModel(page);
  const details = page.locator('.side-pane');
  const divider = page.getByRole('separator', { name: 'Width of the details' });
  const { x, width } = await details.boundingBox();
  await page.mouse.move(x - 4, 300);
  await divider.waitFor();
  await page.mouse.down();
  await page.mouse.move(x - 104, 300, { steps: 2 });
  await page.mouse.up();
  await expect.poll(async () => (await details.boundingBox()).width).toBeCloseTo(width + 100, -1);
  await divider.press('End');
  await expect(details).toBeHidden();
  await button(page, 'Next verdict').click();
  await cell(page, 'x[2]', 1).click();
  await expect(page.getByRole('tabpanel', { name: 'Why' })).toBeVisible();
});

test('axe finds nothing serious, in either theme', async ({ page }) => {
  // A theme changes only colours, so the second needs only their rule.
  const expectAccessibleInBoth = async (within) => {
    for (const [colorScheme, rules] of [['light'], ['dark', ['color-contrast']]]) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await expectAccessible(page, within, rules);
    }
  };
  await openModel(page);
  await expect(page.locator('.monaco-editor .view-lines')).toBeVisible();
  await button(page, 'Next verdict').click();
  await expect(stage(page)).toContainText('yes');
  await expectAccessibleInBoth('html');
  for (const tab of ['Solutions', 'Why', 'Search tree', 'Compare', 'Workbench']) {
    await openTab(page, tab);
    await expect(page.locator('.side-pane [role=tabpanel]').first()).not.toBeEmpty();
    await expectAccessibleInBoth('.side-pane');
  }
  await button(page, 'Close Workbench').click();
  await expect(page.getByRole('tablist', { name: 'Details' })).toHaveText('StepsWhySearch');
  await settingsButton(page).click();
  await expect(page.getByRole('checkbox', { name: 'Half reification' })).toBeVisible();
  await expectAccessibleInBoth('.popover');
  await button(page, 'Help').click();
  await expect(page.getByRole('dialog', { name: 'Help' })).toContainText('Watched literal');
  await expectAccessibleInBoth('.dialog');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('a run is stepped and read, in the page and in an embed', async ({ page }) => {
    await withoutMonaco({ page });
    await openModel(page);
    const sentence = await step(page);
    expect(await overflows(page)).toBe(false);
    await button(page, 'Details').tap();
    await expect(
      page.getByRole('option', { selected: true }).and(page.locator('.step-row')),
    ).toHaveAttribute('title', sentence);

    await page.goto('./?embed');
    await stageReady(page);
    await expect(button(page, 'Share')).toHaveCount(0);
    expect(await step(page)).toBe(sentence);
    expect(await overflows(page)).toBe(false);
  });
});
