import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';
import { codeLink } from './editor.ts';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const stage = (page: Page) => page.getByRole('region', { name: 'Stage', exact: true });
export const currentStep = (page: Page) => page.getByRole('status', { name: 'Current step' });
export const row = (page: Page, variable: string) =>
  page.locator(`.domain-row[data-variable="${variable}"]`);
export const cell = (page: Page, variable: string, value: number | string) =>
  row(page, variable).getByRole('gridcell', { name: `${variable} = ${value},` });
export const bValue = (page: Page) => page.locator('.b-value');

/** Waits until the stage shows the run of the present text and settings. */
export async function stageReady(page: Page) {
  await expect(stage(page)).toHaveAttribute('data-step', /\d/);
  await expect(stage(page)).toHaveAttribute('aria-busy', 'false');
}

/** Opens a model before its first step; without one, the page's first example. */
export async function openModel(page: Page, model?: string) {
  await page.goto(model === undefined ? './' : codeLink(model));
  await stageReady(page);
}

export async function stepNumber(page: Page) {
  return Number(await stage(page).getAttribute('data-step'));
}

/** Takes one step by its button, and returns its sentence. */
export async function step(page: Page, direction: 'forward' | 'back' = 'forward') {
  const next = (await stepNumber(page)) + (direction === 'forward' ? 1 : -1);
  await button(page, `Step ${direction}`).click();
  await expect(stage(page)).toHaveAttribute('data-step', String(next));
  return (await currentStep(page).textContent()) ?? '';
}

/** Steps forward to the first sentence that matches, and returns every sentence on the way. */
export async function stepUntil(page: Page, pattern: RegExp, limit = 60) {
  const sentences: string[] = [];
  while (sentences.length < limit) {
    sentences.push(await step(page));
    if (pattern.test(sentences.at(-1) ?? '')) return sentences;
  }
  throw new Error(`No step matches ${pattern}:\n${sentences.join('\n')}`);
}

/** Drags the timeline to a step. It reaches only as far as the machine had time to look ahead. */
export async function scrubTo(page: Page, target: number) {
  const timeline = page.getByRole('slider', { name: 'Timeline' });
  const end = async () => Number(await timeline.getAttribute('max'));
  for (let reached = await end(); reached < target; reached = await end()) {
    await timeline.fill(String(reached));
    await expect.poll(end).toBeGreaterThan(reached);
  }
  await timeline.fill(String(target));
  await expect(stage(page)).toHaveAttribute('data-step', String(target));
}

export async function expectDomain(page: Page, variable: string, domain: string) {
  await expect(row(page, variable)).toHaveAttribute('data-domain', domain);
}

/** Waits for the end of the propagation that a move sets off. */
export async function settled(page: Page) {
  await expect(currentStep(page)).toHaveText(/fixpoint|failure/i);
}

export async function move(
  page: Page,
  action: 'Remove' | 'Fix to',
  variable: string,
  value: number | string,
) {
  await cell(page, variable, value).click();
  await button(page, `${action} ${value}`).click();
  await expect(cell(page, variable, value)).toHaveAttribute(
    'data-state',
    action === 'Remove' ? 'removed' : 'fixed',
  );
  await settled(page);
}

const SEARCH_VIEWS = { 'Search tree': 'Tree', Nogoods: 'Nogoods', Solutions: 'Solutions' };
const TOOLS = ['Results', 'Compare', 'Workbench'];

/** Opens a file of the editor or a panel of the details, wherever that is kept. */
export async function openTab(page: Page, name: string) {
  if (TOOLS.includes(name)) {
    await button(page, 'Tools').click();
    await page.getByRole('menuitem', { name: new RegExp(`^${name}`) }).click();
    // The menu hands the focus back to its button as it goes.
    return expect(button(page, 'Tools')).toBeFocused();
  }
  const view = SEARCH_VIEWS[name];
  await page.getByRole('tab', { name: view ? 'Search' : name, exact: true }).click();
  if (view) await button(page, view).click();
}

/** Its name tells which of the settings behind it are in force. */
export const settingsButton = (page: Page) => page.getByRole('button', { name: /^Settings/ });

/** Chooses from a list of the Settings button: Engine or Learn. */
export async function chooseSetting(page: Page, name: string, value: string) {
  await settingsButton(page).click();
  await page.getByRole('combobox', { name }).selectOption(value);
  await page.keyboard.press('Escape');
}

/**
 * Fails on any serious or critical finding of axe in what is on screen now.
 * @param rules If given, only these are run.
 */
export async function expectAccessible(page: Page, within = 'html', rules?: string[]) {
  // Parsing axe takes longer than most checks, so a page gets it once.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const violations = await page.evaluate(
    async ([context, options]) => (await window.axe.run(context, options)).violations,
    [within, { resultTypes: ['violations'], iframes: false, ...(rules && { runOnly: rules }) }],
  );
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`)),
  ).toEqual([]);
}
