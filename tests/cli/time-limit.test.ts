import { once } from 'node:events';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Invocation } from '../../solver-worker/cli/invocation.ts';
import { SolutionPrinter } from '../../solver-worker/cli/solution-printer.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { folderWith, reify, start } from './run.ts';

const ENDLESS = {
  'm.fzn':
    'var 1..2000000000: x :: output_var; solve :: int_search([x], input_order, indomain_min, complete) maximize x;',
};

it('cuts off a slice of work that would never end', () => {
  const path = join(folderWith(ENDLESS), 'm.fzn');
  const invocation = new Invocation([path], { ...DEFAULT_SETTINGS, timeLimit: 1 }, 'solve');
  const endless = () => {
    for (;;);
  };
  expect(invocation.withinTimeLimit(endless)).toBeUndefined();
  expect(invocation.isStopped).toBe(true);
});

it('prints only the latest of a backlog once time is up', async () => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  const format = async (batch) =>
    batch.map(({ solution }) => ({ text: solution, lines: solution }));
  const printer = new SolutionPrinter(format, false, { timeLeft: () => 0, isCheaperInBulk: true });
  for (const solution of 'abc') printer.add({ solution });
  await printer.finish(() => true);
  expect([write.mock.calls, printer.hasDropped]).toEqual([[['c']], true]);
});

it('shows its progress on a terminal, and clears it', async () => {
  const terminal = `require('node:tty').isatty = (fd) => fd === 2;
    require('node:module').syncBuiltinESMExports();
    const now = performance.now.bind(performance);
    performance.now = () => 20 * now();`;
  const folder = folderWith({ ...ENDLESS, 'terminal.cjs': terminal });
  const { child, ended } = start('solve m.fzn', folder, ['--require', './terminal.cjs']);
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  const { stderr } = await ended;
  expect(stderr).toMatch(/\d s: .*\d nodes?, [\d,]+ failures?/);
  expect(stderr.split('\r').at(-1)).not.toContain('node');
});

it('stops at --solver-time-limit, and claims no optimum', async () => {
  const { stdout, code } = await reify('solve m.fzn --solver-time-limit 200', ENDLESS);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^(x = \d+;\n-{10}|=====UNKNOWN=====)\n$/);
});
