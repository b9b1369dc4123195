import { createServer } from 'node:http';
import { expect, type Page, test } from '@playwright/test';
import { editorLines } from './support/editor.ts';
import {
  button,
  currentStep,
  expectAccessible,
  expectDomain,
  openModel,
  openTab,
  row,
  stageReady,
  step,
  stepNumber,
  stepUntil,
} from './support/stage.ts';

const panel = (page: Page) => page.locator('.workbench');
const codeLines = (page: Page) => panel(page).locator('.view-lines');
const result = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });

const MODEL = 'include "workbench.mzn"; var 1..3: x; var bool: B; constraint B <-> big(x);';
const big = (parts = '') =>
  `defineConstraint({ name: 'big', parameters: { x: 'var' }, holds: ({ x }) => x > 1,\n${parts}});`;

/** Opens a model together with code from a file. */
async function openWithCode(page: Page, code: string, model = MODEL) {
  await openModel(page);
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'File').click();
  await page.getByRole('menuitem', { name: /^Open/ }).first().click();
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await (await chooser).setFiles([file('model.mzn', model), file('big.ts', code)]);
}

const savedCode = (page: Page) =>
  page.evaluate(() => sessionStorage.getItem(`reify.visit.${history.state.visit}`));

async function replaceCode(page: Page, code: string) {
  await codeLines(page).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('Delete');
  await page.keyboard.insertText(code);
}

test('a planted fault is audited, opened at its step, and mended', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await openModel(page);
  await expect(editorLines(page)).toContainText('all_different');
  expect(requests.filter((url) => /ts\.worker|tsMode/.test(url))).toEqual([]);

  await openTab(page, 'Workbench');
  await button(page, 'Open a template').click();
  await page.getByRole('menuitem', { name: 'occurs' }).click();
  await expect(row(page, 'x[1]')).toBeVisible();
  await stageReady(page);
  await stepUntil(page, /your code waits for a change in/);

  await button(page, 'Audit').click();
  await expect(result(page, 'Soundness')).toContainText('A watch slept through a verdict');
  await expect(result(page, 'Soundness')).toContainText('disentailed() would say yes');
  await expectAccessible(page, '.workbench');
  await button(page, 'Open at the faulty step').click();
  await expect(editorLines(page)).toContainText('smallest case');
  await expect(currentStep(page)).toContainText(/x1/);
  await expect(page.locator('.b-value')).toContainText('?');

  // The editor has gone to the function at fault, and completion offers the mend.
  await codeLines(page).getByText('canBeAtLeast').click();
  await page.keyboard.press('End');
  for (let n = 'canBeAtLeast(able, value);'.length; n > 0; n--)
    await page.keyboard.press('Backspace');
  await page.keyboard.type('canEq');
  await page.keyboard.press('Control+Space');
  await expect(page.locator('.suggest-widget')).toContainText('canEqual');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('(able, value);');
  await expect(codeLines(page)).toContainText('watch.canEqual(able');
  await button(page, 'Audit').click();
  await expect(result(page, 'Soundness')).toContainText('1,400 cases, with arrays of up to 40');
  await button(page, 'Close the results').click();

  await page.reload();
  await expect(editorLines(page)).toContainText('smallest case');
  await page.goBack();
  await expect(editorLines(page)).toContainText(/occurs\s*\(3/);
  await expect.poll(() => savedCode(page)).toContain('watch.canEqual(able');
  await page.goBack();
  await expect(editorLines(page)).toContainText('all_different');

  await openTab(page, 'Workbench');
  await panel(page).getByLabel('Constraint').selectOption('increasing');
  await button(page, 'Audit').click();
  await expect(result(page, 'Disentailment')).toContainText('A missed verdict: weak, not wrong');
  await expect(result(page, 'Entailment')).toContainText('No verdict missed');
  await button(page, 'Open at the faulty step').click();
  await expect(editorLines(page)).toContainText('increasing');
  await expect(page.getByLabel('Strategy')).toHaveValue('paper');
  await expect(currentStep(page)).toContainText(/fixpoint/i);
  expect(errors.join()).not.toContain('UNKNOWN service');
});

test('code from outside waits for consent, and then serves Explain and reaches nothing', async ({
  page,
}) => {
  const heard: string[] = [];
  const server = createServer((request, response) => {
    heard.push(request.url);
    response.setHeader('Access-Control-Allow-Origin', '*').end();
  }).on('upgrade', (request, socket) => {
    heard.push(request.url);
    socket.destroy();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = `127.0.0.1:${server.address().port}`;

  // It reports through an uncaught error, the one way that it has to say anything later.
  const code = `${big()}
    const url = 'http://${address}/';
    const opened = (target) => new Promise((yes, no) => { target.onopen = target.onsuccess = yes; target.onerror = no; });
    const attempts = {
      fetch: () => fetch(url + 'fetch', { mode: 'no-cors' }),
      site: () => fetch('${test.info().project.use.baseURL}', { mode: 'no-cors' }),
      xhr() { const request = new XMLHttpRequest(); request.open('GET', url + 'xhr', false); request.send(); },
      importScripts: () => importScripts(url + 'script'),
      import: () => import(url + 'module'),
      socket: () => opened(new WebSocket('ws://${address}/socket')),
      events: () => opened(new EventSource(url + 'events')),
      font: () => new FontFace('f', 'url(' + url + 'font)').load(),
      nested: () => new Promise((yes, no) => {
        const text = 'fetch("' + url + 'nested").then(() => postMessage(1), () => postMessage(0))';
        const worker = new Worker(URL.createObjectURL(new Blob([text])));
        worker.onmessage = ({ data }) => (data ? yes() : no());
        worker.onerror = no;
      }),
      indexedDB: () => opened(indexedDB.open('test')),
      caches: () => caches.keys(),
      files: () => navigator.storage.getDirectory(),
      localStorage: () => localStorage.length,
      page: () => parent.document,
      harmless: () => 1,
    };
    const names = Object.keys(attempts);
    Promise.allSettled(names.map(async (name) => attempts[name]())).then((results) => {
      const allowed = names.filter((_, i) => results[i].status === 'fulfilled');
      setTimeout(() => { throw new Error('origin ' + self.origin + ' allowed: ' + allowed + '.'); });
    });`;

  try {
    await openWithCode(page, code, `${MODEL} constraint B; constraint x < 2;`);
    const question = page.getByRole('alert').filter({ hasText: 'has not been run' });
    await button(page, 'Read the code').click();
    await expect(codeLines(page)).toContainText("name: 'big'");
    await page.reload();
    await expect(question).toBeVisible();
    await expect(page.getByText(/waits until you run/).first()).toBeVisible();
    await expect(button(page, 'Create workbench.mzn')).toHaveCount(0);
    expect(page.frames()).toHaveLength(1);

    await button(page, 'Run the code').click();
    await expect(question).toBeHidden();
    await expect(page.getByRole('alert').filter({ hasText: 'allowed:' })).toContainText(
      'origin null allowed: harmless.',
    );
    await expectDomain(page, 'x', '1..3');
    await button(page, 'Run to the end').click();
    await button(page, 'Explain').click();
    await expect(button(page, 'Step through it')).toBeEnabled();
    await expect(page.getByRole('region', { name: 'Details' })).toContainText(
      /cannot hold together.*big\(x\)/,
    );
    expect(heard).toEqual([]);
    await fetch(`http://${address}/control`);
    expect(heard).toEqual(['/control']);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test('an exception is shown at its line, and an endless loop is stopped', async ({ page }) => {
  await openWithCode(page, big("entailed() {\n  throw new Error('<b>no</b> good');\n}"));
  await button(page, 'Run the code').click();
  await openTab(page, 'Workbench');
  await expect(row(page, 'x')).toBeVisible();
  await stageReady(page);
  await button(page, 'Step forward').click();
  await expect(panel(page).getByRole('alert')).toContainText('<b>no</b> good');
  await expect(button(page, 'Line 3')).toBeVisible();
  await expect(panel(page).locator('.workbench-error-line')).toHaveCount(1);

  // No loop is to blame for this one, so only the clock can stop it.
  await replaceCode(page, big('entailed() { const f = (n) => n && f(n - 1) + f(n - 1); f(99); }'));
  await button(page, 'Audit').click();
  await expect(page.getByRole('region', { name: 'Audit' })).toContainText('endless loop');
  await expect(codeLines(page)).toContainText('(99)');
  await stageReady(page);
  await button(page, 'Step forward').click();
  await expect(
    page.getByRole('alert').filter({ hasText: 'solver stopped answering' }),
  ).toBeVisible();
  await expect(editorLines(page)).toContainText('1..3');

  // Code that tampers with the answers of its worker cannot get text into the model.
  const tamper = `const send = MessagePort.prototype.postMessage;
    MessagePort.prototype.postMessage = function (message) {
      if (message.value?.signatures) message.value.signatures[0].name = 'a); solve satisfy; %';
      send.call(this, message);
    };`;
  await replaceCode(page, big() + tamper.replaceAll('\n', ' '));
  await expect(panel(page).getByText('makes no sense')).toBeVisible();

  // An error thrown outside any call is shown, and the constraint runs all the same.
  const stray = "queueMicrotask(() => { throw new Error('astray'); });";
  await replaceCode(page, big('entailed: ({ x }) => x.min > 0,') + stray);
  await expect(panel(page).getByRole('alert').filter({ hasText: 'astray' })).toBeVisible();
  await stageReady(page);
  expect(await step(page)).toMatch(/\bentailed/);

  // The browser refuses this one before any of it runs.
  await replaceCode(page, big() + 'let twice; let twice;');
  await expect(panel(page).getByRole('alert').filter({ hasText: 'twice' })).toBeVisible();
});

test('an exercise is solved, stepped line by line, and compared with the built-in', async ({
  page,
}) => {
  await openModel(page);
  await button(page, 'Lessons').click();
  await page.getByRole('menuitem', { name: 'Absolute value' }).click();
  await expect(codeLines(page)).toContainText('Exercise 2');
  await expect(panel(page)).toContainText('absolute(x, y)');
  await button(page, 'Audit').click();
  await expect(result(page, 'Soundness')).toContainText('A non-solution is accepted');
  await button(page, 'Close the results').click();

  await replaceCode(
    page,
    `defineConstraint({ name: 'absolute', parameters: { x: 'var', y: 'var' }, builtIn: 'y = abs(x)', holds: ({ x, y }) => y === Math.abs(x), propagate({ x, y }, { fail }) { console.log('y is', y);
y.setMin(0, []);
if (x.isFixed) y.fix(Math.abs(x.min)); } });`,
  );
  await expect(page.getByRole('region', { name: 'Printed' })).toBeVisible();
  await codeLines(page).getByText('setMin').click();
  await page.keyboard.press('F9');
  await expect(panel(page).locator('.editor-breakpoint')).toHaveCount(1);
  await expect(async () => {
    await stageReady(page);
    await button(page, 'Step forward').click();
    await expect(panel(page).locator('.workbench-running-line')).toHaveCount(1, { timeout: 1000 });
  }).toPass();
  await expect(page.getByRole('region', { name: 'Printed' })).toContainText(
    'y is {-1, 1..2, 4..5}',
  );
  await button(page, 'Ground truth').click();
  await expect(page.getByRole('group', { name: 'Ground truth' })).toContainText(
    '4 values have no support',
  );
  await expectAccessible(page, '.workbench');

  await openTab(page, 'Compare');
  await page
    .getByRole('combobox', { name: 'Compare' })
    .selectOption({ label: 'yours against built-in' });
  await expect(page.locator('.compare')).toContainText(/x.*-4\.\.3/);
  const link = page.getByRole('button', { name: /^Open built-in at step/ }).first();
  const at = (await link.getAttribute('aria-label')).split(' ').at(-1);
  await link.click();
  await expect(page.getByRole('tab', { name: 'workbench.mzn' })).toBeVisible();
  await expectDomain(page, 'x', '{-4, -2, -1, 1, 2}');
  await expect.poll(() => stepNumber(page)).toBe(Number(at));
  await button(page, 'Back to your code').click();
  await expect(page.getByRole('tab', { name: 'workbench.mzn' })).toBeHidden();
});
