import { expect, test } from '@playwright/test';
import { editorText, setText } from './support/editor.ts';
import {
  button,
  bValue,
  cell,
  currentStep,
  expectAccessible,
  expectDomain,
  move,
  openModel,
  openTab,
  stage,
  stageReady,
  step,
  stepNumber,
} from './support/stage.ts';

const CHAIN = `include "all_different.mzn";
array[1..3] of var 1..4: x; var 1..4: y; var bool: B;
constraint B <-> all_different(x);
constraint x[1] < y;
solve :: int_search(x, input_order, indomain_min) satisfy;`;

const LATE = `include "increasing.mzn";
var 4..5: a; var 4..5: b; var 4..5: c; var bool: B;
constraint B <-> increasing([a, b, c]);
solve :: int_search([a, c, b], input_order, indomain_min) satisfy;`;

const QUEENS = `array[1..6] of var 1..6: q; var bool: B;
include "all_different.mzn";
constraint B <-> all_different([q[1] + 1, q[2] - 1]);
constraint forall(i, j in 1..6 where i < j)(
  q[i] != q[j] /\\ q[i] + i != q[j] + j /\\ q[i] - i != q[j] - j);
solve :: int_search(q, input_order, indomain_min) satisfy;`;

const region = (page, name) => page.getByRole('region', { name, exact: true });
const atStep = (page, number) => expect(stage(page)).toHaveAttribute('data-step', String(number));

test('a removed value is traced back to the moves behind it, and breakpoints find it again', async ({
  page,
}) => {
  await openModel(page, CHAIN);
  await move(page, 'Remove', 'x[3]', 4);
  await move(page, 'Fix to', 'y', 2);
  await button(page, 'Set B true').click();
  await expectDomain(page, 'x[2]', '2..4');

  await cell(page, 'x[2]', 1).click();
  await expect(page.getByRole('heading', { name: 'Why can x[2] not be 1?' })).toBeVisible();
  await expect(page.locator('.why-card')).toContainText(/all_different\(x\)\s*line 3.*x\[1\]/);
  const origins = region(page, 'Moves and decisions behind it').getByRole('listitem');
  await expect(origins).toHaveText([/B = true/, /y = 2/]);
  const cause = region(page, 'Steps that it rests on')
    .getByRole('listitem')
    .filter({ hasText: 'x[1] loses 2' });
  await cause.getByRole('button', { name: /^Causes of/ }).click();
  await expect(cause.getByRole('listitem').first()).toContainText('y loses');
  await expectAccessible(page, '.debug-panel');
  await origins.last().getByRole('button').click();
  await expect(currentStep(page)).toContainText('Your move is y = 2');

  await page.getByRole('button', { name: /^Debug/ }).click();
  await page.getByLabel('Variable to break on').fill('x[2]');
  await page.getByLabel('Value that it loses').fill('9');
  await button(page, 'Add').click();
  await expect(
    page.getByRole('alert').filter({ hasText: 'takes its values in 1..4' }),
  ).toBeVisible();
  await page.getByLabel('Value that it loses').fill('1');
  await button(page, 'Add').click();
  await button(page, 'Continue').click();
  await expect(currentStep(page)).toContainText('x[2] loses 1');
  const breakStep = await stepNumber(page);
  await page.getByRole('checkbox', { name: 'A solution' }).check();
  await button(page, 'Continue').click();
  await expect(currentStep(page)).toContainText('Solution 1');
  await button(page, 'Continue back').click();
  await atStep(page, breakStep);
  await expectAccessible(page, '.debug-menu');

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /^Export the trace/ }).click();
  const lines = Buffer.concat(await (await (await download).createReadStream()).toArray())
    .toString()
    .trimEnd()
    .split('\n');
  expect(JSON.parse(lines[breakStep])).toMatchObject({
    type: 'prune',
    variable: 'x[2]',
    removed: [[1, 1]],
  });
  expect(JSON.parse(lines.at(-1))).toMatchObject({ type: 'done' });

  await page.getByLabel('Step by').selectOption('node');
  await page.keyboard.press('Escape');
  await button(page, 'Step forward').click();
  await expect(currentStep(page)).toContainText('Search tries x[2] = 2');

  await openTab(page, 'Steps');
  await button(page, 'Queue and counters').click();
  const counters = page
    .getByRole('table', { name: 'Counters' })
    .getByRole('row', { name: 'x[1] < y' });
  await expect(counters.getByRole('cell').last()).toHaveText('3');
  await counters.getByRole('button').click();
  await page.getByLabel('Filter by variable').fill('x[1]');
  await expect(page.getByRole('listbox', { name: 'Steps' }).getByRole('option')).toHaveText([
    /x\[1\] loses 4/,
    /x\[1\] loses 2 and 3/,
  ]);
});

test('Compare finds where the paper’s check is late, and the ground truth confirms it', async ({
  page,
}) => {
  await openModel(page, LATE);
  await move(page, 'Fix to', 'a', 5);
  await move(page, 'Fix to', 'c', 4);
  await expect(bValue(page)).toContainText('false');

  await openTab(page, 'Compare');
  const difference = region(page, 'First difference');
  await expect(difference).toContainText('They first differ after your move c = 4');
  await expect(difference.getByRole('row', { name: /^B/ }).getByRole('cell')).toHaveText([
    '{false, true}',
    'false',
  ]);
  await expect(region(page, 'When B is first decided').getByRole('cell')).toHaveText([
    /after b = 4/,
    /after your move c = 4/,
  ]);
  await expect(
    region(page, 'Whole search').getByRole('row', { name: 'Solutions' }).getByRole('cell'),
  ).toHaveText(['2', '2']);
  await expectAccessible(page, '.debug-panel');

  await difference.getByRole('button', { name: /^Open paper/ }).click();
  await expect(bValue(page)).toContainText('?');
  await button(page, 'Ground truth').click();
  const truth = page.getByRole('group', { name: 'Ground truth' });
  await expect(truth).toContainText(/disentailed.*the check has not seen that yet/);
  await expect(cell(page, 'B', 'true')).toHaveAttribute('data-unsupported', 'true');
  const stretch = await page.locator('.late-stretch').first().getAttribute('title');
  await page.getByRole('slider', { name: 'Timeline' }).fill(/From step (\d+)/.exec(stretch)[1]);
  await expect(currentStep(page)).toContainText('c loses 5');
  await step(page, 'back');
  await expect(truth).toContainText(/open.*true with a = 5, b = 5, c = 5.*false with a = 5/);

  await page.getByRole('combobox', { name: 'Compare' }).selectOption('watches on against off');
  await expect(difference).toContainText('No difference');
  await page
    .getByRole('combobox', { name: 'Compare' })
    .selectOption('native against decomposition');
  await expect(
    region(page, 'Whole search').getByRole('row', { name: 'Checks' }).getByRole('cell').last(),
  ).toHaveText('0');
});

test('the search tree grows with the search, folds its failures and leads to each node', async ({
  page,
}) => {
  await openModel(page, QUEENS);
  await openTab(page, 'Search tree');
  const tree = page.getByRole('application', { name: /^Search tree/ });
  const shapes = (shape) => tree.locator(`[data-shape="${shape}"]`);
  await expect(shapes('branch')).toHaveCount(1);
  await button(page, 'Run to a solution').click();
  await expect(shapes('solution')).toHaveCount(1);
  await button(page, 'Search to the end').click();
  await expect(shapes('solution')).toHaveCount(4);
  await expect(tree.locator('.tree-marks text').first()).toHaveText(/^[ED]$/);
  await expectAccessible(page, '.debug-panel');

  const clickOn = async (shape) => {
    const { x, y, width, height } = await shape.boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
  };
  await clickOn(shapes('folded').first());
  await expect(currentStep(page)).toContainText('Search tries q[1] = 1');
  await page.keyboard.press('ArrowDown');
  await expect(currentStep(page)).toContainText('Search tries q[2] = 3');

  // A move made here keeps the two decisions above it, and Undo takes all three back.
  const decided = await stepNumber(page);
  await move(page, 'Remove', 'q[6]', 2);
  await expectDomain(page, 'q[2]', '3');
  await page.keyboard.press('ControlOrMeta+z');
  await expectDomain(page, 'q[1]', '1..6');
  expect(await stepNumber(page)).toBeLessThan(decided);
  await button(page, 'Search to the end').click();
  await expect(shapes('solution')).toHaveCount(4);

  await page.getByRole('checkbox', { name: 'Fold failures' }).uncheck();
  const failures = Number(
    /(\d+) failures/.exec(await page.locator('.tree-totals').textContent())[1],
  );
  await expect(shapes('failure')).toHaveCount(failures);
  await tree.hover();
  await page.mouse.wheel(0, -2000);
  await expect(tree.locator('.tree-labels text').first()).toHaveText(/^q\[\d\] [=≠] \d$/);
  expect(await shapes('failure').count()).toBeLessThan(failures);
});

test('a lost worker, an endless fixpoint and a move that no longer fits lose nothing', async ({
  page,
}) => {
  await openModel(page, CHAIN);
  await move(page, 'Fix to', 'y', 2);
  const before = await stepNumber(page);
  const solver = page.workers().filter((worker) => /\/worker-[^/]*\.js$/.test(worker.url()));
  for (const worker of solver)
    await worker.evaluate(() => self.name === 'solver' && void setTimeout(close));
  await expect(page.getByRole('alert').filter({ hasText: 'was restarted' })).toBeVisible();
  await atStep(page, before);
  await step(page);
  await expectDomain(page, 'y', '2');
  expect(await editorText(page)).toBe(CHAIN);

  await setText(page, 'var 1..1000000000: a; var 1..1000000000: b; constraint a < b /\\ b < a;');
  await expect(
    page.getByRole('alert').filter({ hasText: 'y = 2 (no such variable)' }),
  ).toBeVisible();
  await stageReady(page);
  await button(page, 'Run to the end').click();
  await expect(
    page.getByRole('alert').filter({ hasText: 'window of 2,000,000 steps' }),
  ).toBeVisible({ timeout: 90_000 });
  await step(page, 'back');
});
