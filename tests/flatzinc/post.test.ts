import { expect, test } from 'vitest';
import { solveWithReify } from '../support/models.ts';

test.each([
  ['int', /is needed here\. One of its variables has no bounds/],
  ['0..9000000000', /is needed here\.$/],
])('an overflow of a var %s advises bounds only if there are none', async (domain, message) => {
  const text = `var 100000..200000: x; var ${domain}: y;
    constraint int_times(x, x, y); solve satisfy;`;
  await expect(solveWithReify([{ name: 'm.fzn', text }])).rejects.toThrow(message);
});
