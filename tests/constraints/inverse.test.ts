import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inverseDefinitions } from '../../solver-worker/constraints/inverse/index.ts';
import { term, testGlobal } from '../harness/index.ts';
import { allSteps, sessionOf } from '../session/runs.ts';
import { solveWithReify } from '../support/models.ts';

const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const allowing = (x, value) => ({
  values: [...new Set([...(x.values ?? []), value])].sort((a, b) => a - b),
});

/** Random arrays are seldom inverses, so most get a solution planted. */
const calls = fc
  .tuple(
    fc.constantFrom(0, 1, 2, 3, 3, 3, 4, 4),
    fc.constantFrom([1, 1], [0, 1], [2, -1]),
    fc.nat(4),
  )
  .chain(([count, [fFirst, gFirst], kind]) => {
    const beyond = kind === 0 || kind === 2 ? 1 : 0;
    const indices = (first) =>
      list(term({ min: first - beyond, max: first + Math.max(count - 1, 0) + beyond }), count);
    const orders = fc.shuffledSubarray([...Array(count).keys()], { minLength: count });
    return fc
      .tuple(indices(gFirst), indices(fFirst), orders)
      .map(([f, g, order]) => [
        kind < 2 ? f : f.map((x, i) => allowing(x, gFirst + order[i])),
        kind < 2 ? g : g.map((y, j) => allowing(y, fFirst + order.indexOf(j))),
        fFirst,
        gFirst,
      ]);
  });

const undoes = (f, g, fFirst, gFirst) => f.every((j, i) => g[j - gFirst] === fFirst + i);
const holds = ([f, g, fFirst, gFirst]) =>
  undoes(f, g, fFirst, gFirst) && undoes(g, f, gFirst, fFirst);
const EXACT = {
  posting: 'domain',
  negation: 'domain',
  entailment: 'complete',
  disentailment: 'complete',
} as const;

testGlobal({
  name: 'inverse',
  definition: inverseDefinitions[0],
  instances: calls,
  holds,
  claims: { paper: EXACT, strong: EXACT },
  space: 4000,
  runs: 90,
});

it('explains an index of inverse by the indices that the other array has', async () => {
  const session = await sessionOf(`include "inverse.mzn";
    array[0..2] of var 0..9: f; array[4..6] of var 0..2: g; constraint inverse(f, g);`);
  const reasons = allSteps(session).map(({ event }) => event.cause?.reason);
  expect(reasons.find((reason) => reason?.kind === 'index').values).toEqual([4, 6]);
});

it('counts the involutions, when an array is its own inverse', async () => {
  const { solutions } = await solveWithReify(`include "inverse.mzn";
    array[1..4] of var 1..4: x; var bool: b; constraint b <-> inverse(x, x);`);
  expect([solutions.length, solutions.filter(({ b }) => b).length]).toEqual([256, 10]);
});
