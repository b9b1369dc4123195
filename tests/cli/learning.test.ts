import { describe, expect, it } from 'vitest';
import { reify } from './run.ts';

const names = (prefix, length) => Array.from({ length }, (_, i) => `${prefix}${i}`);

/** Seven pigeons in six holes, behind switches that have nothing to do with them. */
const PIGEONS = [
  ...names('s', 4).map((name) => `var 0..1: ${name} :: output_var;`),
  ...names('p', 7).map((name) => `var 1..6: ${name} :: output_var;`),
  ...names('p', 7).flatMap((p, i) => names('p', i).map((q) => `constraint int_ne(${p}, ${q});`)),
  `solve :: int_search([${names('s', 4)}, ${names('p', 7)}], input_order, indomain_min, complete) satisfy;`,
].join('\n');
/** Each setting of the switches places five pigeons in every way, and the sixth then fails. */
const PLAIN_FAILURES = 2 ** 4 * (6 * 5 * 4 * 3 * 2);

async function statistics(flags: string) {
  const { stdout, stderr } = await reify(`solve m.fzn -s${flags}`, { 'm.fzn': PIGEONS });
  expect(stderr).toBe('');
  expect(stdout).toMatch(/^=====UNSATISFIABLE=====\n/);
  const pairs = [...stdout.matchAll(/^%%%mzn-stat: (\w+)=(\d+)$/gm)];
  return Object.fromEntries(pairs.map(([, name, value]) => [name, Number(value)]));
}

describe('learning on the command line', () => {
  it('is off under --no-learn', async () => {
    const none = { failures: PLAIN_FAILURES, nogoods: 0, backjumps: 0, restarts: 0 };
    expect(await statistics(' --no-learn')).toMatchObject(none);
  });

  it.each(['', ' --learn'])('jumps over what has no part in a failure: "%s"', async (flags) => {
    const { failures, nogoods, backjumps, restarts } = await statistics(flags);
    expect(failures).toBeLessThanOrEqual(PLAIN_FAILURES / 2 ** 4);
    // The last failure is at the root, and teaches nothing.
    expect({ nogoods, restarts }).toEqual({ nogoods: failures - 1, restarts: 0 });
    expect(backjumps).toBeGreaterThan(0);
  });

  it('restarts under -f, and the same way every time', async () => {
    const [first, second] = await Promise.all([statistics(' -f -r 3'), statistics(' -f -r 3')]);
    expect(first.restarts).toBeGreaterThan(0);
    expect(second).toEqual(first);
  });

  it('takes its random choices from -r', async () => {
    const files = {
      'm.fzn': `var 1..1000000: x :: output_var;
        solve :: int_search([x], input_order, indomain_random, complete) satisfy;`,
    };
    const runs = [1, 1, 2].map((seed) => reify(`solve m.fzn -r ${seed}`, files));
    const [first, again, other] = (await Promise.all(runs)).map(({ stdout }) => stdout);
    expect(again).toBe(first);
    expect(other).toMatch(/^x = \d+;/);
    expect(other).not.toBe(first);
  });
});
