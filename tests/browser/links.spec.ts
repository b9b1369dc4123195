import { expect, test } from '@playwright/test';
import { DICTIONARIES } from '../../app/workspace/links/dictionary.ts';
import { pack, unpack } from '../../app/workspace/links/packing.ts';
import { chooseFromFileMenu, codeLink, editorLines, setText } from './support/editor.ts';
import {
  button,
  cell,
  chooseSetting,
  currentStep,
  expectDomain,
  move,
  openModel,
  settingsButton,
  stage,
  stageReady,
  step,
  stepNumber,
  stepUntil,
} from './support/stage.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const stored = (page) =>
  page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));

/** For tests that compile nothing, to which the compiler's start would only add seconds. */
const holdCompiler = (context) => context.route('**/*.wasm', () => {});

test('one click shares the very step, as a link or an embed', async ({
  page,
  context,
  browser,
}) => {
  await holdCompiler(context);
  await openModel(page);
  await page.getByRole('checkbox', { name: 'Watches' }).uncheck();
  await stageReady(page);
  await move(page, 'Remove', 'x[3]', 5);
  const sentence = await step(page);
  const shared = String(await stepNumber(page));
  await editorLines(page).click();
  await page.keyboard.press('F9');

  await button(page, 'Share').click();
  await expect(page.getByText('Link copied')).toBeVisible();
  const link = await clipboard(page);
  expect(link.length).toBeLessThan(1000);
  await button(page, 'Copy embed code').click();
  await expect(page.getByText('Embed code copied')).toBeVisible();
  const embed = await clipboard(page);

  const elsewhere = await browser.newContext({ serviceWorkers: 'block' });
  await holdCompiler(elsewhere);
  const reader = await elsewhere.newPage();
  await reader.goto(link);
  await expect(stage(reader)).toHaveAttribute('data-step', shared);
  await expect(currentStep(reader)).toHaveText(sentence);
  await expect(cell(reader, 'x[3]', 5)).toHaveAttribute('data-state', 'removed');
  await expect(reader.getByRole('checkbox', { name: 'Watches' })).not.toBeChecked();
  await expect(reader.locator('.editor-breakpoint')).toHaveCount(1);

  await step(reader, 'back');
  await reader.goto(link);
  await expect(stage(reader)).toHaveAttribute('data-step', shared);

  await reader.goto(link.slice(0, -20));
  await expect(reader.getByRole('alert')).toContainText('link is damaged');
  await expect(stage(reader)).toHaveAttribute('data-step', shared);

  const slides = new URL('slides.html', link).href;
  await reader.route(slides, (route) => route.fulfill({ contentType: 'text/html', body: embed }));
  await reader.goto(slides);
  const before = await stored(reader);
  const frame = reader.frameLocator('iframe');
  await expect(stage(frame)).toHaveAttribute('data-step', shared);
  await button(frame, 'Model').click();
  await editorLines(frame).click();
  await reader.keyboard.type('% scribble');
  await expect(editorLines(frame)).toContainText('% scribble');
  await reader.evaluate(() => document.querySelector('iframe').remove());
  expect(await stored(reader)).toBe(before);
  await elsewhere.close();
});

test('a link names a place, and another engine opens the nearest and says so', async ({ page }) => {
  await page.goto(
    codeLink(`include "all_different.mzn";
var 1..2: a; var 1..2: b; var 1..4: c;
constraint all_different([a, b, c]);
solve :: int_search([c, a, b], input_order, indomain_min) satisfy;`),
  );
  await stageReady(page);
  await chooseSetting(page, 'Engine', 'fast');
  await stageReady(page);
  const sentence = (await stepUntil(page, /solution/i)).at(-1);
  const shared = String(await stepNumber(page));
  await button(page, 'Share').click();
  await expect(page.getByText('Link copied')).toBeVisible();
  const link = new URL(await clipboard(page));
  const document = JSON.parse(unpack(link.hash.replace('#v2=', ''), DICTIONARIES[2], 1e6).text);
  expect(document).toMatchObject({
    settings: { engine: 'fast' },
    place: { event: { type: 'solution' } },
  });

  await page.reload();
  await expect(stage(page)).toHaveAttribute('data-step', shared);
  await expect(settingsButton(page)).toContainText('fast engine');
  const notice = page.getByText('than when this place was saved');
  await expect(notice).toHaveCount(0);

  // The decomposition tries c = 1 and c = 2 first, which the global had pruned.
  document.settings.strategy = 'decomposition';
  link.hash = `#v2=${pack(JSON.stringify(document), DICTIONARIES[2])}`;
  await page.goto(link.href);
  await expect(notice).toContainText('same event');
  await expect(currentStep(page)).toHaveText(sentence);
  await expect(stage(page)).not.toHaveAttribute('data-step', shared);
});

test('a link outlasts a failed download, its text stays text, and a long one gets a warning', async ({
  page,
  context,
}) => {
  const markup = '<img src=x onerror=document.title=1>';
  const noise = Array.from({ length: 600 }, (_, i) => (i ** 3 % 46337).toString(36)).join(' ');
  await context.route('**/*.wasm', (route) => route.abort());
  await page.goto(codeLink(`% ${markup}\nvar 1..2: '${markup}';\n% ${noise}`));
  const problems = page.getByRole('region', { name: 'Problems' });
  await expect(problems).toContainText('compiler could not be loaded');
  await context.unroute('**/*.wasm');
  await button(problems, 'Try again').click();
  await stageReady(page);
  await expect(stage(page)).toContainText(markup);
  await expect(editorLines(page)).toContainText('onerror');
  await expect(page.locator('img[src=x]')).toHaveCount(0);

  // Should markup ever get through, the page's policy still stops it.
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'self.ran = 1' }));
    return 'ran' in self;
  });
  expect(ran).toBe(false);

  await button(page, 'Share').click();
  await expect(page.getByRole('alert')).toContainText('This link is long');
});

test('own work outlasts a reload, a link, Back and Forward, and a second tab', async ({
  page,
  context,
}) => {
  await holdCompiler(context);
  await openModel(page);
  await setText(page, '% Mine\nvar 1..7: mine;');
  await page.reload();
  await expect(editorLines(page)).toContainText('% Mine');

  await page.goto(codeLink('var 1..3: linked;'));
  await expect(editorLines(page)).toContainText('linked');
  await page.goBack();
  await expect(editorLines(page)).toContainText('% Mine');
  await page.goForward();
  await expect(editorLines(page)).toContainText('linked');
  await chooseFromFileMenu(page, 'New model');
  await page.goBack();
  await page.goBack();
  await expect(editorLines(page)).toContainText('% Mine');

  const second = await context.newPage();
  await second.goto('./');
  await expect(editorLines(second)).toContainText('% Mine');
  await setText(second, '% Second tab');
  await chooseFromFileMenu(second, 'My models');
  await second.close();
  await expect(editorLines(page)).toContainText('% Mine');
  await chooseFromFileMenu(page, 'My models');
  await expect(page.getByRole('dialog').locator('strong')).toHaveText(['Second tab', 'Mine']);
  await page.getByRole('button', { name: 'Second tab' }).click();
  await expect(editorLines(page)).toContainText('% Second tab');

  await page.evaluate(() => {
    // Ever smaller pieces fill the real storage to its last few characters.
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
      } catch {
        continue;
      }
    }
  });
  const longer = `% Too long to fit ${'x'.repeat(200)}`;
  await setText(page, longer);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await page.reload();
  await expect(editorLines(page)).toContainText('% Too long to fit');
});

test('with storage blocked, dropped files still open and Back still leads to them', async ({
  page,
}) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await openModel(page);
  await expect(page.getByRole('alert')).toContainText('blocks storage');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['var 2..4: x :: output_var;\nsolve satisfy;\n'], 'flat.fzn'));
    return transfer;
  });
  await stage(page).dispatchEvent('dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await stage(page).dispatchEvent('drop', { dataTransfer });
  await expectDomain(page, 'x', '2..4');

  const tabs = page.getByRole('tablist', { name: 'Files' }).getByRole('tab');
  const choose = async (name) => {
    await button(page, 'Add, rename or remove a tab').click();
    await page.getByRole('menuitem', { name }).click();
  };
  await choose('Rename');
  await page.getByRole('textbox', { name: 'File name' }).fill('kept.fzn');
  await page.keyboard.press('Enter');
  await button(page, 'New data file').click();
  await choose('Remove data.dzn');
  await expect(tabs).toHaveText(['kept.fzn', 'FlatZinc']);
  await button(page, 'Undo').click();

  await chooseFromFileMenu(page, 'New model');
  await expect(tabs).toHaveText(['model.mzn', 'FlatZinc']);
  await page.goBack();
  await expect(tabs).toHaveText(['kept.fzn', 'data.dzn', 'FlatZinc']);
});
