import { expect, test } from '@playwright/test';
import { editorLines, editorText, placeOf, setText } from './support/editor.ts';
import {
  button,
  currentStep,
  expectAccessible,
  expectDomain,
  openModel,
  openTab,
  stageReady,
  stepNumber,
} from './support/stage.ts';

const file = (name, buffer) => ({ name, mimeType: 'text/plain', buffer });
const problems = (page) => page.getByRole('region', { name: 'Problems' });
const hover = (page) => page.locator('.monaco-hover:not(.hidden)').first();

async function pointAt(page, text) {
  const { left, y } = await placeOf(page, text);
  await page.mouse.move(0, 0);
  await page.mouse.move(left + 3, y, { steps: 2 });
}

test('files as people save them run, with the right text highlighted, a breakpoint and hovers', async ({
  page,
}) => {
  const model = [
    '\uFEFFinclude "my part.mzn";',
    'include "all_different.mzn";',
    'constraint x[1] < x[2];',
    '/* é ü ß */ constraint x[2] < x[3];',
    'constraint B <-> all_different(x);',
  ].join('\r\n');
  await openModel(page);
  await page
    .locator('input[type=file]')
    .setInputFiles([
      file('size.dzn', Buffer.from('% Größe\rn = 5;\r', 'latin1')),
      file('my part.mzn', Buffer.from('int: n;\narray[1..3] of var 1..n: x;\nvar bool: B;\n')),
      file('my model.mzn', Buffer.from(model, 'utf16le')),
      file('slides.pdf', Buffer.from('%PDF')),
    ]);
  await expect(page.getByRole('alert')).toContainText('slides.pdf was not opened');
  const tabs = page.getByRole('tablist', { name: 'Files' }).getByRole('tab');
  await expect(tabs).toHaveText(['my model.mzn', 'my part.mzn', 'size.dzn', 'FlatZinc']);
  await expectDomain(page, 'x[3]', '1..5');

  const written = await placeOf(page, 'x[2] < x[3]');
  const pane = await page.locator('.editor-monaco').boundingBox();
  await page.mouse.click(pane.x + 10, written.y);
  await expect(page.locator('.editor-breakpoint')).toHaveCount(1);
  await button(page, 'Play').click();
  await expect(currentStep(page)).toContainText('x[2] < x[3]');
  await expect(button(page, 'Play')).toBeVisible();
  await expect(async () => {
    const highlight = await page.locator('.editor-running').boundingBox();
    expect(Math.abs(highlight.x - written.left)).toBeLessThan(2);
    expect(Math.abs(highlight.x + highlight.width - written.right)).toBeLessThan(2);
  }).toPass();

  await pointAt(page, 'x[1] <');
  await expect(hover(page)).toContainText(`At step ${await stepNumber(page)}`);
  await expect(hover(page)).toContainText('x[1] in 1..4');
  await pointAt(page, 'all_different(');
  await expect(hover(page)).toContainText('Entailed when no two domains share a value');

  // The breakpoint stays with its constraint when a line is added above.
  await page.mouse.click(pane.x + 60, pane.y + 15);
  await page.keyboard.press('Home');
  await page.keyboard.press('Enter');
  await expect
    .poll(async () => {
      const { y, height } = await page.locator('.editor-breakpoint').boundingBox();
      return Math.round(y + height / 2 - written.y - height);
    })
    .toBeCloseTo(0, -0.5);

  await openTab(page, 'size.dzn');
  expect(await editorText(page)).toBe('% Größe\nn = 5;\n');
  await openTab(page, 'FlatZinc');
  await expect(editorLines(page)).toContainText('fzn_all_different_int_reif');
  await setText(page, 'vandalised');
  await expect(editorLines(page)).toContainText('fzn_all_different_int_reif');
});

test('a model pasted from slides is mended by its quick fixes, and completed', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/source-editor-*.js', (route) => held.then(() => route.continue()));
  await openModel(page);

  // Typing can start before Monaco has come, and goes on in it.
  await page
    .locator('.editor-plain')
    .fill(
      'int: n;\narray[1..n] of var\u00a01..3: queens;\nconstraint increasing(queens);\noutput [“a”];\n%',
    );
  release();
  await expect(editorLines(page)).toBeVisible();
  await page.keyboard.type('x');

  await expect(problems(page)).toContainText('model.mzn, line 2');
  await expect(problems(page)).toContainText('no-break space');
  await expect(page.locator('.squiggly-error')).toHaveCount(3);
  await expectAccessible(page, '[aria-label=Editor]');
  await button(page, 'Replace with plain characters').click();
  await expect(button(page, 'Add include "increasing.mzn"')).toBeEnabled();
  await button(page, 'model.mzn, line 3').click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Add include');
  await page.keyboard.press('Enter');
  await expect(problems(page)).toContainText('The parameter n has no value');
  await button(page, 'Add a data tab').click();
  await page.keyboard.type('2');
  await expectDomain(page, 'queens[2]', '1..3');
  await stageReady(page);
  await expect(problems(page)).toBeHidden();

  await openTab(page, 'model.mzn');
  await editorLines(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('\nconstraint atleast');
  await expect(page.locator('.suggest-widget')).toContainText('atleast_nvalue(m, x)');
  // The list is wider than what is left of its pane, which must not clip it.
  await expect(page.locator('.suggest-widget')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Tab');
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('var int: m');
  await page.keyboard.type('2, que');
  await expect(page.locator('.suggest-widget .focused')).toContainText('queens');
  await page.keyboard.press('Tab');
  expect(await editorText(page)).toBe(
    [
      'include "increasing.mzn";',
      'include "atleast_nvalue.mzn";',
      'int: n;',
      'array[1..n] of var 1..3: queens;',
      'constraint increasing(queens);',
      'output ["a"];',
      '%x',
      'constraint atleast_nvalue(2, queens)',
    ].join('\n'),
  );
});
