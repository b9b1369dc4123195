/* global probe */
import { setText } from '../../browser/support/editor.ts';
import { total, watchFirstScreen } from '../../browser/support/first-screen.ts';
import { SHAPED } from './shapes.ts';

const fifty = (global, call) => `include "${global}.mzn";
array[1..50] of var 1..50: x; var bool: B;
constraint B <-> ${global}(${call});
constraint forall(i in 1..49)(abs(x[i] - x[i + 1]) > 1);
solve :: int_search(x, input_order, indomain_min) satisfy;`;

const FIFTY = fifty('all_different', 'x');
const HALVES = '[x[i] | i in 1..25], [x[25 + i] | i in 1..25]';
/** The arguments of a global for each of the other pictures. */
const PICTURED = {
  atleast_nvalue: '45, x',
  circuit: 'x',
  cumulative: 'x, [1 + i mod 5 | i in 1..50], [1 + i mod 3 | i in 1..50], 9',
  diffn: `${HALVES}, [3 + i mod 5 | i in 1..25], [3 + i mod 3 | i in 1..25]`,
  global_cardinality: 'x, [i | i in 1..50], [0 | i in 1..50], [2 | i in 1..50]',
  increasing: 'x',
  permutation: HALVES,
};

const lesson = (top) => `include "all_different.mzn";
array[1..4] of var 1..${top}: x; var bool: B;
constraint B <-> all_different(x);`;

const percentile = (times, share) =>
  times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1];
const spread = (times) =>
  `median ${percentile(times, 0.5).toFixed(1)} ms, 95th percentile ${percentile(times, 0.95).toFixed(1)} ms`;
const worst = (times) =>
  `median ${percentile(times, 0.5).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms`;

async function repeat(page, count, pause, measure) {
  const times = [];
  for (let i = 0; i < count; i++) {
    await page.waitForTimeout(pause);
    times.push(await measure(i));
  }
  return times;
}

function timeSteps(page) {
  return repeat(page, 300, 60, (i) =>
    page.evaluate(
      (name) => probe.timeWholeStep(() => probe.press(name)),
      i < 200 ? 'Step forward' : 'Step back',
    ),
  );
}

async function rewind(page) {
  await page.waitForTimeout(900);
  await page.evaluate(() => probe.timeStepChange(() => probe.scrubTo(0)));
}

async function timeMoves(page) {
  await rewind(page);
  return repeat(page, 60, 900, async (i) => {
    await page.evaluate(() => probe.showFirstRows());
    // Within a sixtieth of a second of an unchanged frame, Chromium waits before it paints another.
    await page.waitForTimeout(60);
    return page.evaluate(
      ([variable, share]) => probe.timeWholeStep(() => probe.removeValue(variable, share)),
      [`x[${1 + (i % 5)}]`, (0.5 + 4 * Math.floor(i / 5)) / 50],
    );
  });
}

async function runUntil(page, steps) {
  await page.evaluate(async (wanted) => {
    probe.press('Run to the end');
    await probe.until(
      () => Number(document.querySelector('input[aria-label="Timeline"]').max) >= wanted,
    );
  }, steps);
}

function timeStop(page) {
  return page.evaluate(async () => {
    await probe.until(() => probe.isRunning());
    const [answered, drawn] = await Promise.all([
      probe.time(
        () => {},
        () => !probe.isRunning(),
      ),
      probe.timeStepChange(() => probe.press('Stop')),
    ]);
    return { answered, drawn };
  });
}

const pictureFigure = (global) => async (browser) => {
  const steps = await timeSteps(await browser.open(fifty(global, PICTURED[global])));
  return [[`Step to painted frame, ${global} of 50`, spread(steps), '16 ms']];
};

/** Each is made from the drawing's menu and then undone, so that none leads to a failure. */
async function timeShapeMoves(page) {
  await rewind(page);
  await page.evaluate(async () => probe.timeStepChange(await probe.offerRemoval(1)));
  return repeat(page, 40, 300, async (i) => {
    const remove = await page.evaluateHandle((from) => probe.offerRemoval(from), 7 * (i + 1));
    await page.waitForTimeout(400);
    const time = await page.evaluate((act) => probe.timeWholeStep(act), remove);
    await page.evaluate(() => probe.timeStepChange(() => probe.press('Undo move')));
    return time;
  });
}

const shapeFigure =
  ({ title, model }) =>
  async (browser) => {
    const page = await browser.open(model);
    await page.locator('.targets [data-target]').first().waitFor();
    return [
      [`Step to painted frame, ${title}`, spread(await timeSteps(page)), '16 ms'],
      ['Move on that drawing to painted frame', spread(await timeShapeMoves(page)), '16 ms'],
    ];
  };

/** Each gives rows of a measure, a result and a target. */
export const FIGURES = {
  async size(browser) {
    let weigh;
    await browser.open(null, async (page) => void (weigh = await watchFirstScreen(page)));
    const weights = await weigh();
    const [rest, fonts] = [weights.files, weights.fonts].map((files) => total(files).toFixed(0));
    const result = `${rest} kB gzipped, and ${fonts} kB of fonts that it does not wait for`;
    return [['First screen, with its worker', result, '300 kB']];
  },

  async step(browser) {
    const page = await browser.open(FIFTY);
    const steps = await timeSteps(page);
    // The first pass starts while the page still loads, and before its code is optimised.
    await rewind(page);
    const laterSteps = await timeSteps(page);
    const listedSteps = await repeat(page, 100, 100, () =>
      page.evaluate(() => probe.timeListedStep(() => probe.press('Step forward'))),
    );
    const moves = await timeMoves(page);
    const laterMoves = await timeMoves(page);
    return [
      ['Step to painted frame, 50 variables of 50 values', spread(steps), '16 ms'],
      ['The same 300 steps again', spread(laterSteps), '16 ms'],
      ['Step to the next frame, in which the list of steps follows', spread(listedSteps), ''],
      ['Hand move to painted frame, 60 in a row', spread(moves), '16 ms'],
      ['The same 60 moves again', spread(laterMoves), '16 ms'],
    ];
  },

  ...Object.fromEntries(Object.keys(PICTURED).map((global) => [global, pictureFigure(global)])),

  ...Object.fromEntries(Object.entries(SHAPED).map(([name, of]) => [name, shapeFigure(of)])),

  async jump(browser) {
    const page = await browser.open(FIFTY);
    const stops = await repeat(page, 5, 200, async () => {
      await page.evaluate(() => probe.press('Run to the end'));
      return timeStop(page);
    });
    await runUntil(page, 1_000_000);
    stops.push(await timeStop(page));
    const jumps = await repeat(page, 100, 100, (i) =>
      page.evaluate(
        (step) => probe.timeStepChange(() => probe.scrubTo(step)),
        ((i + 1) * 618_033) % 1_000_000,
      ),
    );
    const { solver } = await page.evaluate(() => probe.memory());
    return [
      ['Jump in a trace of 1,000,000 steps', worst(jumps), '50 ms'],
      ['The solver’s memory with that trace', `${solver.toFixed(0)} MB`, '200 MB'],
      ['Stop to the page at rest', worst(stops.map(({ answered }) => answered)), '200 ms'],
      ['Stop to the painted step at which it stopped', worst(stops.map(({ drawn }) => drawn)), ''],
    ];
  },

  async tree(browser) {
    const page = await browser.open('array[1..5] of var 0..9: x; constraint x[1] <= 4;');
    await page.getByRole('tab', { name: 'Search' }).click();
    await page.getByRole('button', { name: 'Search to the end' }).click();
    await page.getByText('99,999 nodes').waitFor();
    const zooms = await repeat(page, 60, 60, (i) =>
      page.evaluate(
        (deltaY) => {
          const edges = document.querySelector('.tree-edge');
          const before = edges.getAttribute('d');
          const wheel = new WheelEvent('wheel', {
            bubbles: true,
            view: window,
            deltaY,
            clientX: 1050,
            clientY: 400,
          });
          return probe.time(
            () => edges.dispatchEvent(wheel),
            () => edges.getAttribute('d') !== before,
          );
        },
        i < 30 ? -200 : 190,
      ),
    );
    return [['Zooming a search tree of 100,000 nodes', spread(zooms), 'fluid']];
  },

  async edit(browser, { edits }) {
    const page = await browser.open(null);
    const edit = async (i) => {
      const top = 5 + ((i + 4) % 5);
      await page.evaluate((domain) => probe.awaitPaste(domain), `1..${top}`);
      await setText(page, `% edit ${i}\n${lesson(top)}`);
      return page.evaluate(() => probe.edited);
    };
    // The visitor looks at the first example before changing it, and the compiler loads meanwhile.
    await page.waitForTimeout(5000);
    const times = await repeat(page, 20, 500, edit);
    const before = await page.evaluate(() => probe.memory());
    await repeat(page, edits, 0, (i) => edit(20 + i));
    const after = await page.evaluate(() => probe.memory());
    return [
      ['End of typing to the new picture', worst(times), '1 s'],
      ['The first of those 20 edits', `${times[0].toFixed(0)} ms`, '1 s'],
      [
        `Memory over ${edits} further edits`,
        `${before.all.toFixed(0)} MB, then ${after.all.toFixed(0)} MB`,
        'flat',
      ],
    ];
  },
};
