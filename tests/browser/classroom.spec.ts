import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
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

async function save(page, format) {
  await button(page, 'View').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: `Save the stage as ${format}` }).click();
  return readFile(await (await download).path());
}

test('the stage is exported as plain SVG and as PNG, and can be presented', async ({ page }) => {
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
  const smallPrint = () =>
    stage(page).evaluate((root) =>
      [...root.querySelectorAll('*')].flatMap((part) => {
        const hasText = [...part.childNodes].some(
          (node) => node instanceof Text && node.data.trim(),
        );
        const scale = part instanceof SVGGraphicsElement ? part.getScreenCTM().a : 1;
        const size = scale * parseFloat(getComputedStyle(part).fontSize);
        return hasText && part.checkVisibility() && size < 18
          ? [`${part.textContent}: ${size}`]
          : [];
      }),
    );
  await expect.poll(smallPrint).toEqual([]);
  expect(await overflows(page)).toBe(false);
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: 'Editor' })).toBeVisible();
});

test('a pane is dragged wider and shut, and opens when it has something to show', async ({
  page,
}) => {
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

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await openModel(page);
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expect(page.locator('.monaco-editor .view-lines')).toBeVisible();
    await button(page, 'Next verdict').click();
    await expect(stage(page)).toContainText('yes');
    await expectAccessible(page);
    for (const tab of ['Solutions', 'Why', 'Search tree', 'Compare', 'Workbench']) {
      await openTab(page, tab);
      await expect(page.locator('.side-pane [role=tabpanel]').first()).not.toBeEmpty();
      await expectAccessible(page, '.side-pane');
    }
    await button(page, 'Close Workbench').click();
    await expect(page.getByRole('tablist', { name: 'Details' })).toHaveText('StepsWhySearch');
    await settingsButton(page).click();
    await expect(page.getByRole('checkbox', { name: 'Half reification' })).toBeVisible();
    await expectAccessible(page, '.popover');
    await button(page, 'Help').click();
    await expect(page.getByRole('dialog')).toContainText('Watched literal');
    await expectAccessible(page, '.dialog');
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('a run is stepped and read, in the page and in an embed', async ({ page }) => {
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
