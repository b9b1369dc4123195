import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { CHROMIUM_FLAGS, findChromium } from '../../../.config/find-chromium.ts';
import { wantsAll } from '../models.ts';

export interface Finish {
  /** In seconds, from the press to the printed outcome. */
  time: number;
  /** In the words of Solve's status. Null if the run was capped or crashed. */
  outcome: string | null;
  crashed?: boolean;
  /** Solve's alone: the seconds of search that it shows, and its last solution as printed. */
  searchTime?: number;
  printed?: string;
}

const RIVALS_PATH = '/rivals';
const SOLVER_IDS = { gecode: 'org.minizinc.gecode_presolver', chuffed: 'chuffed' };

/** One Chromium with two tabs: the built site, and the `minizinc` package as it is published. */
export async function startRacers() {
  const [site, rivals] = ['dist/site', 'node_modules/minizinc/dist'].map((folder) => sirv(folder));
  const server = createServer((request, response) => {
    const path = request.url ?? '';
    if (!path.startsWith(RIVALS_PATH)) return site(request, response);
    request.url = path.slice(RIVALS_PATH.length);
    rivals(request, response, () => response.writeHead(200, { 'Content-Type': 'text/html' }).end());
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  const newPage = () =>
    browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  const [ours, theirs] = [await newPage(), await newPage()];
  ours.setDefaultTimeout(120_000);
  await theirs.goto(`${url}${RIVALS_PATH}/`);
  await theirs.evaluate(LOAD_RIVALS);

  let shown: string | null = null;
  return {
    version: browser.version(),
    async reify(text: string, cap: number) {
      if (text !== shown) await showModel(ours, url, (shown = text));
      return ours.evaluate(pressSolve, { all: wantsAll(text), cap });
    },
    rival: (name: keyof typeof SOLVER_IDS, text: string, cap: number, data = '') =>
      theirs.evaluate(runRival, { solver: SOLVER_IDS[name], text, data, all: wantsAll(text), cap }),
    async close() {
      await browser.close();
      server.closeAllConnections();
      server.close();
    },
  };
}

/** The stepper compiles a model as it is opened. That is over before Solve is pressed. */
async function showModel(page: Page, url: string, text: string) {
  await page.goto(`${url}/#code=${encodeURIComponent(text)}`);
  await page.locator('.editor-monaco .view-lines').waitFor();
  await page.waitForTimeout(300);
  await page.locator('#stage[data-step][aria-busy="false"]').waitFor();
  await page.waitForTimeout(300);
}

/** Runs in the site's tab, and knows only what is on screen. */
async function pressSolve({ all, cap }: { all: boolean; cap: number }): Promise<Finish> {
  const textOf = (selector: string) => document.querySelector(selector)?.textContent ?? '';
  const status = () => textOf('[aria-label="Solve status"]');
  const press = (name: string) =>
    [...document.querySelectorAll('button')]
      .find((button) => (button.ariaLabel ?? button.textContent) === name)
      ?.click();
  press('Discard these results');
  await new Promise((resolve) => setTimeout(resolve, 100));

  const start = performance.now();
  const isInTime = await new Promise<boolean>((resolve) => {
    const end = (result: boolean) => {
      observer.disconnect();
      clearTimeout(timer);
      resolve(result);
    };
    const observer = new MutationObserver(() => {
      if (all && status() === 'Satisfied') press('Find all');
      else if (/^(Uns|Error|Ended)/.test(status())) end(true);
      else if (/^(Opt|Sat|All|The)/.test(status()) && document.querySelector('li:first-child pre'))
        end(true);
    });
    const timer = setTimeout(() => end(false), 1000 * cap);
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    press('Solve');
  });
  const time = (performance.now() - start) / 1000;
  if (!isInTime) press('Stop');
  const searched = /(?:(\d+) min )?([\d.]+) (m?)s/.exec(textOf('.solve-counts dd')) ?? [];
  const [, minutes = 0, amount, milli] = searched;
  return {
    time,
    outcome: isInTime ? status().replaceAll(',', '') : null,
    searchTime: 60 * Number(minutes) + Number(amount) / (milli ? 1000 : 1),
    printed: textOf('.found pre'),
  };
}

/** As text, to keep its `import` from the bundler. */
const LOAD_RIVALS = `(async () => {
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      window.nextWorker = new Promise((ready) => this.addEventListener('message', ready));
    }
  };
  window.MiniZinc = await import('./minizinc.mjs');
  await MiniZinc.init();
})()`;

declare const MiniZinc: typeof import('minizinc');
declare const nextWorker: Promise<unknown>;

interface RivalRun {
  solver: string;
  text: string;
  data: string;
  all: boolean;
  cap: number;
}

/** Runs in the rivals' tab, with MiniZinc's default options. */
async function runRival({ solver, text, data, all, cap }: RivalRun): Promise<Finish> {
  const model = new MiniZinc.Model();
  model.addFile('model.mzn', text);
  if (data !== '') model.addFile('data.dzn', data);
  const options = { solver, 'all-solutions': all, 'output-objective': true };
  // The package starts a worker for each run beforehand, which is no part of the time.
  await nextWorker;
  const start = performance.now();
  const solving = model.solve({ options, jsonOutput: true });
  let solutions = 0;
  solving.on('solution', () => solutions++);
  let timer;
  const result = await new Promise<Awaited<typeof solving> | 'crashed' | 'capped'>((resolve) => {
    solving.then(resolve, () => resolve('crashed'));
    timer = setTimeout(resolve, 1000 * cap, 'capped');
  });
  const time = (performance.now() - start) / 1000;
  clearTimeout(timer);
  if (result === 'capped') solving.cancel();
  if (typeof result === 'string') return { time, outcome: null, crashed: result === 'crashed' };
  const outcomes: Record<string, string> = {
    OPTIMAL_SOLUTION: `Optimal: ${result.solution?.output.json?._objective}`,
    ALL_SOLUTIONS: solutions === 1 ? 'The only solution found' : `All ${solutions} solutions found`,
    SATISFIED: 'Satisfied',
    UNSATISFIABLE: 'Unsatisfiable',
  };
  const outcome = outcomes[result.status] ?? null;
  return { time, outcome, crashed: outcome === null };
}
