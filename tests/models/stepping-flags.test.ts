import { expect, test } from 'vitest';
import { solveWithReify } from '../support/models.ts';

// Each was reported unsatisfiable or refused, under the flags that the compiler gets for stepping.
const CASES = [
  [
    'an index that can lie outside an array of sets',
    'array[1..3] of set of int: d = [{1}, {2, 3}, {}]; var 0..4: i; var 1..3: y; constraint y in d[i];',
    [
      { i: 1, y: 1 },
      { i: 2, y: 2 },
      { i: 2, y: 3 },
    ],
  ],
  [
    'a local variable after a set literal, in a loop over equal values',
    'var 5..5: s; constraint s = sum(v in [5, 5])(let { set of int: D = {0, v}; var D: t } in t);',
    [{ s: 5 }],
  ],
  [
    'a declared bound beyond the limit, which a constraint brings within it',
    'var 4..10000000000: x; constraint x <= 5; solve :: int_search([x], input_order, indomain_max) maximize x;',
    [{ x: 5, _objective: 5 }],
  ],
];

test.each(CASES)('%s', async (_, model, expected) => {
  const { solutions } = await solveWithReify(model, { purpose: 'step' });
  expect(solutions).toHaveLength(expected.length);
  expect(solutions).toEqual(expect.arrayContaining(expected));
});
