import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Invocation } from '../../solver-worker/cli/invocation.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { folderWith, reify } from './run.ts';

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

it('stops at --solver-time-limit, and claims no optimum', async () => {
  const { stdout, code } = await reify('solve m.fzn --solver-time-limit 200', ENDLESS);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^(x = \d+;\n-{10}|=====UNKNOWN=====)\n$/);
});
