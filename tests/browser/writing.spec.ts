import { readFileSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { parse } from 'yaml';
import {
  button,
  currentStep,
  expectAccessible,
  expectDomain,
  move,
  openModel,
  step,
} from './support/stage.ts';

const lesson = (page: Page) => page.getByRole('region', { name: 'Lesson', exact: true });
const editor = (page: Page) => page.getByRole('region', { name: 'Lesson editor' });
const findings = (page: Page) => page.getByRole('status', { name: 'Check of this page' });
const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const V1 = read('../lessons/fixtures/v1.yaml');

function openYaml(page: Page, text: string) {
  const file = { name: 'mine.yaml', mimeType: 'text/plain', buffer: Buffer.from(text) };
  return page.locator('input[type=file][multiple]').setInputFiles(file);
}

test('a lecturer writes a lesson, and a learner takes it from its link', async ({ page }) => {
  await openModel(page);
  await page.getByRole('button', { name: /Start lesson 1/ }).click();
  await expectDomain(page, 'x', '1..4');
  await button(page, 'Lessons').click();
  await page.getByRole('menuitem', { name: 'Write a lesson' }).click();
  await expect(page.getByRole('textbox', { name: 'Title' })).toBeFocused();
  await page.keyboard.type('Mine');

  const sentence = await step(page);
  await button(page, 'Note').click();
  await expect(page.getByRole('textbox', { name: 'Note' })).toBeFocused();
  await page.keyboard.type('<b>Look</b>');
  await button(page, 'Task').click();
  await expectDomain(page, 'x', '{1, 2}');
  await move(page, 'Remove', 'x', 1);
  await button(page, 'Use the outcome as the goal').click();
  await expect(findings(page)).toHaveText(/can be passed, with x.≠.1.*can be failed/);
  await page.getByRole('textbox', { name: 'Only on' }).fill('w');
  await expect(findings(page)).toContainText('no variable called w');
  await page.getByRole('textbox', { name: 'Only on' }).fill('');
  await expectAccessible(page, '.writer');

  await button(page, 'Prediction').click();
  await expect(findings(page)).toContainText('one right answer');
  await button(page, 'Move this page up').press('Enter');
  await expect(button(page, 'Move this page up')).toBeFocused();
  await button(page, 'Delete this page').press('Enter');
  await editor(page).getByRole('button', { name: 'Undo' }).click();
  await page.reload();
  await expect(editor(page).getByRole('listitem')).toHaveText([/Look/, /Prediction/, /Remove one/]);

  await button(page, 'Share lesson').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto(link.replace('#', '?embed#'));
  await expect(lesson(page)).toContainText('<b>Look</b>');
  await expect(currentStep(page)).toHaveText(sentence);
  await button(page, 'Next').click();
  await button(page, 'Next').click();
  await expectDomain(page, 'x', '{1, 2}');
  await move(page, 'Remove', 'z', 4);
  await expect(lesson(page)).toContainText('Right');
});

test('a file is data: damage is located, and its code waits for consent', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await openModel(page);
  const coded = { ...parse(V1), pages: parse(V1).pages.slice(3) };
  // An example needs no compiler.
  coded.models.coded['model.mzn'] = read('../../app/examples/chain.mzn');
  await openYaml(page, JSON.stringify(coded));
  await expect(findings(page)).toContainText('once it is on stage and you have run');
  await expect(button(page, 'Run the code')).toBeVisible();

  await openYaml(page, V1.replace('show: tree', 'show: trees'));
  await expect(page.getByRole('alert').first()).toContainText(/mine.yaml.*Line 12, page 1, show/);
  await expectAccessible(page, '.writer');
  await button(page, 'Open or save a lesson').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Save as YAML' }).click();
  expect(parse(readFileSync(await (await download).path(), 'utf8'))).toEqual(coded);

  await button(page, 'Preview').click();
  await expect(button(page, 'Back to editing')).toBeVisible();
  await button(page, 'Run the code').click();
  await expect(page.getByText('The code ran.').first()).toBeVisible();
});
